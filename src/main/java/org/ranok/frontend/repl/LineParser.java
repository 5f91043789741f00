package org.ranok.frontend.repl;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.EOFError;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;

/** Tells JLine when a statement continues on the next line, and which word is being completed. */
final class LineParser implements Parser {
  private static final Pattern FILE_COMMAND =
      Pattern.compile("(?i)\\s*:(?:load|save!?|render)\\s+");

  /** The word that ends at the cursor. */
  record Word(String line, int cursor, String word, boolean isFile)
      implements CompletingParsedLine {
    @Override
    public int wordCursor() {
      return word.length();
    }

    @Override
    public int wordIndex() {
      return 0;
    }

    @Override
    public List<String> words() {
      return List.of(word);
    }

    @Override
    public CharSequence escape(CharSequence candidate, boolean complete) {
      return candidate;
    }

    @Override
    public int rawWordCursor() {
      return word.length();
    }

    @Override
    public int rawWordLength() {
      return word.length();
    }
  }

  @Override
  public ParsedLine parse(String line, int cursor, ParseContext context) {
    if (context == ParseContext.ACCEPT_LINE && Continuation.isUnfinished(line)) {
      throw new EOFError(-1, -1, "the formula goes on");
    }
    String before = line.substring(0, cursor);
    Matcher command = FILE_COMMAND.matcher(before);
    if (before.chars().filter(c -> c == '"').count() % 2 == 1) {
      return new Word(line, cursor, before.substring(before.lastIndexOf('"') + 1), true);
    }
    if (command.lookingAt()) {
      return new Word(line, cursor, before.substring(command.end()), true);
    }
    int start = cursor;
    while (start > 0
        && (Character.isLetterOrDigit(line.charAt(start - 1))
            || "_:".indexOf(line.charAt(start - 1)) >= 0)) {
      start--;
    }
    return new Word(line, cursor, before.substring(start), false);
  }

  /** Turns escapes off, because a backslash is part of a Windows path. */
  @Override
  public boolean isEscapeChar(char c) {
    return false;
  }
}
