package org.ranok.formats.table;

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
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ranok.support.concurrent.Cancelled;
import org.ranok.support.text.DataPlace;
import org.ranok.support.text.Message;

/** Splits text into rows of cells. The separator is inferred from the text. */
public final class Table {
  private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=(.)\"?\\n");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final Pattern SPACES = Pattern.compile("[ \\t\\u00A0]++");
  private static final Pattern SPACED_DECIMAL_COMMAS =
      Pattern.compile("[^, ]++(?:,\\d[^, ]*+)?+(?: ++[^, ]++(?:,\\d[^, ]*+)?+)++");
  private static final int ROWS_SAMPLED = 50;

  /** At most this many rows may stand above the data. */
  public static final int MAX_HEAD_ROWS = 1000;

  private final String text;
  private final DataPlace file;
  private final char separator;
  private final boolean isAnnounced;

  public Table(String text, DataPlace file) {
    this(text, file, separator(text));
  }

  /** Uses this separator, unless the text announces another, as Excel's sep=; does. */
  public Table(String text, DataPlace file, char separator) {
    this.text = text;
    this.file = file;
    Matcher announced = SEPARATOR_LINE.matcher(text);
    isAnnounced = announced.lookingAt();
    this.separator = isAnnounced ? announced.group(1).charAt(0) : separator;
  }

  /** Returns the first rows that are not blank. */
  public List<Row> head() {
    List<Row> rows = new ArrayList<>();
    read(row -> row.isBlank() || (rows.add(row) && rows.size() < MAX_HEAD_ROWS));
    return rows;
  }

  /** Visits every row from this line on, including blank rows and comments. */
  public void forEachFrom(long line, Consumer<Row> action) {
    read(
        row -> {
          if (row.line() >= line) {
            action.accept(row);
          }
          return true;
        });
  }

  private void read(Predicate<Row> goesOn) {
    if (separator == ' ') {
      Iterator<String> lines = text.lines().iterator();
      for (long line = 1; lines.hasNext(); line++) {
        if (!goesOn.test(row(line, Arrays.asList(SPACES.split(lines.next().strip(), -1))))) {
          return;
        }
      }
      return;
    }
    try (CsvReader<CsvRecord> csv =
        CsvReader.builder().fieldSeparator(separator).skipEmptyLines(false).ofCsvRecord(text)) {
      for (Iterator<CsvRecord> records = csv.iterator(); records.hasNext(); ) {
        CsvRecord record = records.next();
        long line = record.getStartingLineNumber();
        // The library ends an open quote at the end of the text, which would swallow the rows.
        if (!records.hasNext()
            && record.getField(record.getFieldCount() - 1).contains("\n")
            && !text.stripTrailing().endsWith("\"")) {
          throw file.at(DataPlace.Unit.ROW, line).error(Message.of("formats.table.open-quote"));
        }
        if (!(isAnnounced && line == 1) && !goesOn.test(row(line, record.getFields()))) {
          return;
        }
      }
    } catch (CsvParseException | IllegalArgumentException | IOException e) {
      throw file.error(Message.of("formats.table.unreadable"));
    }
  }

  private static Row row(long line, List<String> fields) {
    Cancelled.check();
    List<String> cells = new ArrayList<>(fields.size());
    for (String field : fields) {
      cells.add(field.replace('\u00A0', ' ').replace('\u202F', ' ').replace('\u2009', ' ').strip());
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return new Row(line, cells);
  }

  /** Returns the lines that hold a digit, except comments and the marks between curves. */
  public static Stream<String> rowsOfNumbers(String text) {
    return text.lines()
        .filter(
            line ->
                line.chars().anyMatch(Character::isDigit)
                    && !line.startsWith("# ")
                    && !line.startsWith(">"));
  }

  /** Returns the commonest separator in the first rows with digits, so data outvotes titles. */
  private static char separator(String text) {
    Map<Character, Integer> votes = new LinkedHashMap<>();
    List<String> sample = rowsOfNumbers(text).limit(ROWS_SAMPLED).toList();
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
