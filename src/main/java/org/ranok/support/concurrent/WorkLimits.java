package org.ranok.support.concurrent;

/**
 * Scales the limits at which a search gives up and reports its uncertainty. The differential tests
 * set the system property {@code ranok.effort} below 1, so that hard scripts end soon and their
 * stated errors can be tested too.
 */
public final class WorkLimits {

  private WorkLimits() {}

  public static long scaled(long usual) {
    return Math.round(Double.parseDouble(System.getProperty("ranok.effort", "1")) * usual);
  }
}
