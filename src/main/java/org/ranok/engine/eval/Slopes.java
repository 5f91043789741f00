package org.ranok.engine.eval;

/** Whether a tape gives the slopes too, after the value. */
public enum Slopes {
  WITH,
  WITHOUT
}
