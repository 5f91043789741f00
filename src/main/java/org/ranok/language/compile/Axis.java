package org.ranok.language.compile;

/** A name that ARGUMENT declares, such as x, with its range. */
public record Axis(String name, double from, double to, boolean hasOwnRange) {
  static Axis withDefaultRange(String name) {
    return new Axis(name, -5, 5, false);
  }

  public double middle() {
    return from + (to - from) / 2;
  }
}
