package org.ranok.frontend.browser.jdk.text;

import org.teavm.jso.JSBody;

/** Replaces {@link java.text.Normalizer}, which TeaVM lacks. */
public final class Normalizer {
  /** The one form that RANOK uses. */
  public enum Form {
    NFKC
  }

  private Normalizer() {}

  public static String normalize(CharSequence text, Form form) {
    return normalize(text.toString(), form.name());
  }

  @JSBody(
      params = {"text", "form"},
      script = "return text.normalize(form);")
  private static native String normalize(String text, String form);
}
