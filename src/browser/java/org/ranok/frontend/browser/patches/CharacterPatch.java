package org.ranok.frontend.browser.patches;

/** Adds the method of Character that TeaVM lacks. */
public final class CharacterPatch {
  private CharacterPatch() {}

  public static String toString(int codePoint) {
    return new String(Character.toChars(codePoint));
  }
}
