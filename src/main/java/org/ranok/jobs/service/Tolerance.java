package org.ranok.jobs.service;

/** The error allowed in an equidistant: a length, or a percentage of its distance. */
public record Tolerance(Length amount, boolean isPercentage) {
  public static final Tolerance DEFAULT = new Tolerance(new Length(0.1, ""), true);

  /** Reads a tolerance such as 0.01, 5m or 0.05%. */
  public static Tolerance parse(String text) {
    String typed = text.strip();
    boolean isPercentage = typed.endsWith("%") && !typed.equals("%");
    return new Tolerance(
        Length.parse(isPercentage ? typed.substring(0, typed.length() - 1) : typed), isPercentage);
  }

  double at(double distance) {
    return isPercentage ? amount.value() / 100 * distance : amount.size();
  }
}
