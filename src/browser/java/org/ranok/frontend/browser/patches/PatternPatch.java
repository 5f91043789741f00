package org.ranok.frontend.browser.patches;

import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Adds the method of Pattern that TeaVM lacks. */
public final class PatternPatch {
  private PatternPatch() {}

  public static Predicate<String> asMatchPredicate(@Self Pattern pattern) {
    return text -> pattern.matcher(text).matches();
  }
}
