package org.ranok.frontend.browser.patches;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.stream.Stream;

/** Adds the method of Matcher that TeaVM lacks. */
public final class MatcherPatch {
  private MatcherPatch() {}

  public static Stream<MatchResult> results(@Self Matcher matcher) {
    List<MatchResult> results = new ArrayList<>();
    while (matcher.find()) {
      results.add(matcher.toMatchResult());
    }
    return results.stream();
  }
}
