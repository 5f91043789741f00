package org.ranok.formats;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ranok.text.InputException;

/** Rows of cells, as spreadsheets and people save them: the separator is found from the text. */
final class Table {
  private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=(.)\"?\\n");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final Pattern SPACES = Pattern.compile("[ \\t\\u00A0]++");
  private static final Pattern SPACED_DECIMAL_COMMAS =
      Pattern.compile("[^, ]++(?:,\\d++)?+(?: ++[^, ]++(?:,\\d++)?+)++");
  private static final int ROWS_SAMPLED = 50;

  /** Hears each row that is not blank, without its trailing empty cells. */
  interface Rows {
    void accept(long line, List<String> cells);
  }

  private Table() {}

  /** Throws an {@link InputException} that lacks the file's name if quotes are unbalanced. */
  static void read(String text, Rows rows) {
    Matcher announced = SEPARATOR_LINE.matcher(text);
    boolean isAnnounced = announced.lookingAt();
    char separator = isAnnounced ? announced.group(1).charAt(0) : separator(text);
    if (separator == ' ') {
      long line = 0;
      for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
        offer(++line, Arrays.asList(SPACES.split(lines.next().strip(), -1)), rows);
      }
      return;
    }
    try (CsvReader<CsvRecord> csv =
        CsvReader.builder().fieldSeparator(separator).ofCsvRecord(text)) {
      for (CsvRecord row : csv) {
        if (!isAnnounced || row.getStartingLineNumber() > 1) {
          offer(row.getStartingLineNumber(), row.getFields(), rows);
        }
      }
    } catch (CsvParseException | IllegalArgumentException | IOException e) {
      throw new Unreadable(e);
    }
  }

  /** The text is not a table at all. */
  static final class Unreadable extends RuntimeException {
    Unreadable(Throwable cause) {
      super(cause);
    }
  }

  private static void offer(long line, List<String> fields, Rows rows) {
    List<String> cells = new ArrayList<>(fields.size());
    for (String field : fields) {
      cells.add(field.replace('\u00A0', ' ').strip());
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    // A spreadsheet's #N/A also begins with #, but has numbers beside it.
    boolean isComment =
        !cells.isEmpty()
            && (cells.get(0).matches("#(\\s.*)?")
                || (cells.get(0).startsWith("#") && cells.stream().noneMatch(Decimals::isNumber)));
    if (!cells.isEmpty() && !isComment) {
      rows.accept(line, cells);
    }
  }

  /** The separator of most of the first rows that hold digits; titles are outvoted by data. */
  private static char separator(String text) {
    Map<Character, Integer> votes = new LinkedHashMap<>();
    List<String> sample =
        text.lines()
            .filter(line -> line.chars().anyMatch(Character::isDigit))
            .limit(ROWS_SAMPLED)
            .toList();
    for (int i = sample.size() - 1; i >= 0; i--) {
      votes.merge(
          separatorOf(QUOTED.matcher(sample.get(i)).replaceAll("q").strip()), 1, Integer::sum);
    }
    return votes.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(',');
  }

  private static char separatorOf(String line) {
    for (char separator : new char[] {';', '\t', '|'}) {
      if (line.indexOf(separator) >= 0) {
        return separator;
      }
    }
    return line.indexOf(',') < 0 || SPACED_DECIMAL_COMMAS.matcher(line).matches() ? ' ' : ',';
  }
}
