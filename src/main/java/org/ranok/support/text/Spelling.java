package org.ranok.support.text;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Finds the name that a misspelt one was meant to be. */
public final class Spelling {
  private static final String CYRILLIC = "аАВсСеЕНкКМоОрРТхХуУ";
  private static final String LATIN = "aABcCeEHkKMoOpPTxXyY";
  private static final int MAX_COMPARED_LENGTH = 64;

  private static final int MAX_LISTED = 20;

  private Spelling() {}

  /** Returns the first nearest known name, if one is near. It ignores case and lookalikes. */
  public static Optional<String> nearest(String written, Collection<String> known) {
    String folded = folded(written);
    // The shorter a name, the fewer edits turn it into an unrelated one.
    int maxEdits = folded.length() < 3 ? 0 : folded.length() < 7 ? 1 : 2;
    int best = maxEdits + 1;
    String nearest = null;
    for (String name : known) {
      if (Math.abs(name.length() - folded.length()) < best
          && name.length() <= MAX_COMPARED_LENGTH) {
        int distance = editDistance(folded, folded(name));
        if (distance < best) {
          best = distance;
          nearest = name;
        }
      }
    }
    return Optional.ofNullable(nearest);
  }

  /** Returns the exact match, or else the only known name that differs just in letter case. */
  public static Optional<String> inAnyCase(String written, Collection<String> known) {
    List<String> matches = known.stream().filter(written::equalsIgnoreCase).distinct().toList();
    return matches.contains(written)
        ? Optional.of(written)
        : matches.stream().filter(name -> matches.size() == 1).findFirst();
  }

  /** Returns "did you mean" with the nearest known name, or else the given advice. */
  public static Message didYouMean(String written, Collection<String> known, Message otherwise) {
    return nearest(written, known)
        .map(name -> Message.of("text.did-you-mean", name))
        .orElse(otherwise);
  }

  /** Returns "did you mean" with the nearest known name, or else a list of the known names. */
  public static Message didYouMean(String written, Collection<String> known) {
    return didYouMean(
        written,
        known,
        known.isEmpty()
            ? Message.of("text.no-known-names")
            : Message.of(
                "text.known-names",
                known.stream().limit(MAX_LISTED).collect(Collectors.joining(", "))));
  }

  /** Explains the mistake if the two names differ by a letter that looks like another. */
  public static Optional<Message> lookalike(String written, String meant) {
    if (written.length() != meant.length()) {
      return folded(written).equals(folded(meant))
          ? Optional.of(Message.of("text.lookalike.mathematical"))
          : Optional.empty();
    }
    for (int i = 0; i < written.length(); i++) {
      String letter = written.substring(i, i + 1);
      String wanted = meant.substring(i, i + 1);
      if (!letter.equalsIgnoreCase(wanted) && folded(letter).equals(folded(wanted))) {
        return Optional.of(
            CYRILLIC.contains(letter)
                ? Message.of("text.lookalike.cyrillic", letter, wanted)
                : Message.of("text.lookalike.latin", letter, wanted));
      }
    }
    return Optional.empty();
  }

  private static String folded(String name) {
    char[] letters = Normalizer.normalize(name, Normalizer.Form.NFKC).toCharArray();
    for (int i = 0; i < letters.length; i++) {
      int lookalike = CYRILLIC.indexOf(letters[i]);
      letters[i] = Character.toUpperCase(lookalike < 0 ? letters[i] : LATIN.charAt(lookalike));
    }
    return new String(letters);
  }

  /** Counts insertions, deletions, replacements and swaps of adjacent letters. */
  private static int editDistance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
