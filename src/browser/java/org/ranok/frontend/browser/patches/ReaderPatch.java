package org.ranok.frontend.browser.patches;

import java.io.Reader;
import java.io.StringReader;

/** Adds the method of Reader that TeaVM lacks. */
public final class ReaderPatch {
  private ReaderPatch() {}

  public static Reader nullReader() {
    return new StringReader("");
  }
}
