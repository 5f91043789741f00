package org.ranok.formats.table;

import java.util.List;
import java.util.regex.Pattern;
import org.ranok.support.text.DataPlace;
import org.ranok.support.text.Remarks;

/**
 * A row of a table, without its trailing empty cells.
 *
 * @param line the line of the file on which it begins, counted from 1
 */
public record Row(long line, List<String> cells) {
  private static final Pattern WORD = Pattern.compile("[^-+.\\d].*", Pattern.DOTALL);
  private static final Pattern MISSING =
      Pattern.compile("(?i)|n/?a|null|none|[-+]?inf(?:inity)?|#\\S++|\\?|н/д");

  public boolean isBlank() {
    return cells.isEmpty();
  }

  /**
   * Tells whether the row is a comment. A spreadsheet's #N/A also begins with #, but it has numbers
   * beside it.
   */
  public boolean isComment() {
    String first = cell(0);
    return first.startsWith("#")
        && (first.length() == 1 || Character.isWhitespace(first.charAt(1)) || numbers() == 0);
  }

  /** Returns a cell, which is empty beyond the last column. */
  public String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  public int numbers() {
    return (int) cells.stream().filter(Decimals::isNumber).count();
  }

  public boolean isAllNumbers() {
    return !isBlank()
        && cells.stream().allMatch(cell -> Decimals.isNumber(cell) || Decimals.isNan(cell));
  }

  /** Tells whether this is a title above rows of this width, and not data with a bad number. */
  public boolean isTitleAbove(int width) {
    if (isAllNumbers()) {
      return false;
    }
    return cells.size() != width
        || (2 * numbers() <= width && cells.stream().anyMatch(Row::isWord));
  }

  public String text() {
    return String.join(" ", cells);
  }

  public DataPlace place(Remarks remarks) {
    return remarks.file.at(DataPlace.Unit.ROW, line);
  }

  private static boolean isWord(String cell) {
    return WORD.matcher(cell).matches()
        && !MISSING.matcher(cell).matches()
        && !Decimals.isNan(cell)
        && !Decimals.isNumber(cell);
  }
}
