package org.ranok.frontend.browser.patches;

import java.io.Reader;
import java.io.StringReader;

/** What TeaVM lacks. */
public final class ReaderPatch {
  private ReaderPatch() {}

  public static Reader nullReader() {
    return new StringReader("");
  }
}
