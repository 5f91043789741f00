package org.ranok.language.formula;

/** The languages that a formula can be printed in. */
public enum TargetLanguage {
  RANOK,
  LATEX,
  PYTHON,
  C,
  GLSL;

  public String print(Listing listing) {
    Printer printer =
        switch (this) {
          case RANOK -> new RanokPrinter();
          case LATEX -> new LatexPrinter();
          case PYTHON -> new PythonPrinter();
          case C -> new CPrinter();
          case GLSL -> new GlslPrinter();
        };
    return printer.program(listing);
  }
}
