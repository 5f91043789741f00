package org.ranok;

/** The ways to show a {@link Model}. */
public enum View {
  /** Grey half-tones of the normal, blue where the function is positive. */
  SHADE,
  /** White where f ≥ 0, black where f &lt; 0, grey where it is undefined. */
  MASK,
  /** A diverging colour scale with level lines; as an array, the values. */
  FIELD,
  /** The M-image of n1, which shows that coefficient of each {@link LocalFunction} as a tone. */
  N1,
  /** The M-image of n2. */
  N2,
  /** The M-image of n3. */
  N3,
  /** The M-image of n4. */
  N4,
  /** The four M-images on one sheet; as an array or a .fvm file, n1 to n4. */
  MODEL,
  /** The lit body of a script of three arguments, from the default camera. */
  SOLID,
  /** A plain fill with an outline, on white. */
  FLAT
}
