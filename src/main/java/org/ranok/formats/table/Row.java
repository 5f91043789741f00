package org.ranok.formats.table;

import java.util.List;
import java.util.regex.Pattern;
import org.ranok.support.text.DataPlace;
import org.ranok.support.text.Remarks;

/**
 * A row of a table, without its trailing empty cells.
 *
 * @param line where it begins, from 1
 */
public record Row(long line, List<String> cells) {
  private static final Pattern WORD = Pattern.compile("[^-+.\\d].*", Pattern.DOTALL);
  private static final Pattern MISSING =
      Pattern.compile("(?i)|n/?a|null|none|[-+]?inf(?:inity)?|#\\S++|\\?|н/д");

  public boolean isBlank() {
    return cells.isEmpty();
  }

  /** A spreadsheet's #N/A also begins with #, but has numbers beside it. */
  public boolean isComment() {
    String first = cell(0);
    return first.startsWith("#")
        && (first.length() == 1 || Character.isWhitespace(first.charAt(1)) || numbers() == 0);
  }

  /** Empty beyond the last. */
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

  /** Whether it is words above rows of this width, rather than such a row with a bad number. */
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
