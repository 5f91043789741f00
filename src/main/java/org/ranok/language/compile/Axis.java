package org.ranok.language.compile;

/** An argument of a script and its range. */
public record Axis(String name, double from, double to, boolean hasOwnRange) {
  /** For an argument that is given no range. */
  static Axis withDefaultRange(String name) {
    return new Axis(name, -5, 5, false);
  }

  public double middle() {
    return from + (to - from) / 2;
  }
}
