package org.ranok.support.text;

/**
 * Scores a decoded text by how much its non-ASCII characters look like Russian or Western words and
 * formulas. {@link TextEncoding} picks the code page that scores highest.
 */
final class Plausibility {
  private static final String COMMON = "оеаинтсрвлк";
  private static final String RARE = "жшюцщэфъёіїєґў";
  private static final String VOWELS = "аеёиоуыэюяіїє";

  /** These characters surround the name of a column in a table. */
  private static final String CELL_ENDS = ";\t\r\n";

  private static final String PUNCTUATION = "«»“”„‘’–—…№°\u00A0\u00AD";

  /** These signs follow an operand, whereas the infix signs stand between two operands. */
  private static final String POSTFIX = "²³ˆ";

  private static final String INFIX = "×÷·¬±";

  private static final int LIKELY = 3;
  private static final int UNLIKELY = -6;

  private Plausibility() {}

  static int of(String text) {
    String padded = "\n" + text + "\n";
    int score = 0;
    for (int i = 1; i <= text.length(); i++) {
      score += padded.charAt(i) < 0x80 ? 0 : scoreCharacter(padded, i);
    }
    return score;
  }

  /** Returns whether a character is common. Legacy bytes misread as UTF-8 give rarer ones. */
  static boolean isUsualBeyondAscii(int c) {
    return (c >= 'А' && c <= 'я')
        || (c >= 'Α' && c <= 'ω')
        || (c >= '\u00A0' && c <= 'ÿ')
        || (c >= '\u2010' && c <= '\u22FF');
  }

  private static int scoreCharacter(String text, int at) {
    char c = text.charAt(at);
    char before = text.charAt(at - 1);
    char after = text.charAt(at + 1);
    if (INFIX.indexOf(c) >= 0) {
      return isOperand(text, at, -1, ')') && isOperand(text, at, 1, '(') ? LIKELY : -1;
    }
    if (POSTFIX.indexOf(c) >= 0) {
      return isOperand(text, at, -1, ')') ? LIKELY : UNLIKELY;
    }
    if (!Character.isLetter(c)) {
      return PUNCTUATION.indexOf(c) < 0 || (before >= 0x80 && after >= 0x80 && c != '\u00A0')
          ? UNLIKELY
          : 1;
    }
    if (Character.isUpperCase(c) && Character.isLowerCase(before)) {
      return UNLIKELY;
    }
    if (isCyrillic(c)) {
      return scoreCyrillic(Character.toLowerCase(before), Character.toLowerCase(c), after)
          + (Character.isLowerCase(c) && isCyrillic(before) ? 1 : 0);
    }
    // Western words have few accents, which stand among plain letters.
    return isLatin(before) || isLatin(after) ? 2 : -1;
  }

  private static int scoreCyrillic(char before, char c, char after) {
    if (isLatin(before) || isLatin(after)) {
      return -1;
    }
    if (!isCyrillic(before) && !isCyrillic(after)) {
      // A lone letter may be any variable, so it counts only as the name of a column or a unit.
      boolean isAxis =
          (c == 'х' || c == 'у') && CELL_ENDS.indexOf(before) >= 0 && CELL_ENDS.indexOf(after) >= 0;
      return isAxis || (c == 'м' && before == '(' && after == ')') ? LIKELY : 0;
    }
    boolean followsVowel = VOWELS.indexOf(before) >= 0;
    boolean followsConsonant = isCyrillic(before) && !followsVowel;
    if (c > 'ў' || ("ьъы".indexOf(c) >= 0 && !followsConsonant) || (c == 'й' && followsConsonant)) {
      return UNLIKELY;
    }
    boolean alternates = VOWELS.indexOf(c) >= 0 ? followsConsonant : followsVowel;
    int frequency =
        COMMON.indexOf(c) >= 0 ? LIKELY : RARE.indexOf(c) >= 0 ? -1 : c <= 'я' ? 2 : UNLIKELY;
    boolean isAmongConsonants =
        followsConsonant
            && !alternates
            && isCyrillic(after)
            && VOWELS.indexOf(Character.toLowerCase(after)) < 0;
    return frequency + (alternates ? 2 : isAmongConsonants ? -2 : 0);
  }

  /** Returns whether the next non-space character in a direction may belong to an operand. */
  private static boolean isOperand(String text, int from, int step, char bracket) {
    int at = from + step;
    while (at > 0 && at < text.length() - 1 && text.charAt(at) == ' ') {
      at += step;
    }
    char c = text.charAt(at);
    return isLatin(c) || Character.isDigit(c) || c == bracket;
  }

  private static boolean isLatin(char c) {
    return c < 0x80 && Character.isLetter(c);
  }

  private static boolean isCyrillic(char c) {
    return c >= '\u0400' && c <= '\u04FF';
  }
}
