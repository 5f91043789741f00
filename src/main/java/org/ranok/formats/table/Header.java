package org.ranok.formats.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ranok.support.text.DataPlace;
import org.ranok.support.text.Message;
import org.ranok.support.text.Text;

/** The names of a table's columns as they are written, and the indices of x and y among them. */
public record Header(List<String> names, int x, int y) {
  private static final Set<String> LONGITUDES =
      Set.of("lon", "lng", "long", "longitude", "longitud", "länge", "долгота", "долг");
  private static final Set<String> LATITUDES =
      Set.of("lat", "latitude", "latitud", "breite", "широта", "шир");
  private static final Set<String> XS =
      Set.of("x", "х", "xcoord", "coordx", "easting", "east", "восток");
  private static final Set<String> YS =
      Set.of("y", "у", "ycoord", "coordy", "northing", "north", "север");

  /** A capital begins a word after a small letter, as in decimalLatitude. */
  private static final Pattern WORD = Pattern.compile("\\p{Lu}*+[\\p{L}&&\\P{Lu}]++|\\p{L}++|[№#]");

  /** Returns the header that a row gives, if it names both x and y. */
  public static Optional<Header> of(Row row) {
    List<String> names =
        withUnitsAttached(row.isComment() ? uncommented(row.cells()) : row.cells());
    // The names e and n mean east and north only as a pair, since n is usually a number.
    List<String> pair = names.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
    if (pair.size() == 2 && pair.containsAll(List.of("e", "n"))) {
      return Optional.of(new Header(names, pair.indexOf("e"), pair.indexOf("n")));
    }
    int x = column(names, word -> XS.contains(word) || LONGITUDES.contains(word), -1);
    int y = column(names, word -> YS.contains(word) || LATITUDES.contains(word), x);
    return x < 0 || y < 0 ? Optional.empty() : Optional.of(new Header(names, x, y));
  }

  /** Returns a header for two columns, if a title names latitude and longitude in some order. */
  public static Optional<Header> ofTitle(Row title) {
    List<String> axes =
        wordsOf(title.text()).stream()
            .filter(word -> LONGITUDES.contains(word) || LATITUDES.contains(word))
            .toList();
    if (axes.size() != 2 || LATITUDES.contains(axes.get(0)) == LATITUDES.contains(axes.get(1))) {
      return Optional.empty();
    }
    int y = LATITUDES.contains(axes.get(0)) ? 0 : 1;
    return Optional.of(new Header(axes, 1 - y, y));
  }

  /** Returns the words of a column's name, in lower case. */
  public List<String> words(int column) {
    return wordsOf(names.get(column));
  }

  public boolean isGeographic() {
    return words(y).stream().anyMatch(LATITUDES::contains);
  }

  /** Refuses a header such as x1, y1, x2, y2. */
  public void checkUnambiguous(DataPlace place) {
    for (int axis : List.of(x, y)) {
      for (int other = 0; other < names.size(); other++) {
        if (other != axis
            && words(other).equals(words(axis))
            && !(isBare(names.get(axis)) && !names.get(other).equalsIgnoreCase(names.get(axis)))) {
          throw place.error(
              Message.of(
                  "formats.table.ambiguous-columns",
                  Text.quote(names.get(axis)),
                  Text.quote(names.get(other)),
                  axis == x ? "x" : "y"));
        }
      }
    }
  }

  /** Returns a column's name in quotes for a message, or its number if it has no name. */
  public String label(int column) {
    return names.get(column).isEmpty() ? String.valueOf(column + 1) : Text.quote(names.get(column));
  }

  /**
   * Returns the first column whose first word fits, preferring a bare name such as x to x1. If
   * there is none, it returns the first column in which any word fits, or else −1.
   */
  private static int column(List<String> names, Predicate<String> fits, int taken) {
    int byFirstWord = -1;
    int byAnyWord = -1;
    for (int i = 0; i < names.size(); i++) {
      List<String> words = i == taken ? List.of() : wordsOf(names.get(i));
      if (!words.isEmpty() && fits.test(words.get(0))) {
        boolean isBetter =
            byFirstWord < 0
                || (isBare(names.get(i))
                    && !isBare(names.get(byFirstWord))
                    && wordsOf(names.get(byFirstWord)).get(0).equals(words.get(0)));
        if (isBetter) {
          byFirstWord = i;
        }
      } else if (byAnyWord < 0 && words.stream().anyMatch(fits)) {
        byAnyWord = i;
      }
    }
    return byFirstWord < 0 ? byAnyWord : byFirstWord;
  }

  private static boolean isBare(String name) {
    return name.chars().allMatch(Character::isLetter);
  }

  private static List<String> wordsOf(String name) {
    List<String> words = new ArrayList<>();
    for (Matcher word = WORD.matcher(name); word.find(); ) {
      words.add(word.group().toLowerCase(Locale.ROOT));
    }
    return words;
  }

  /** A comment need not use the table's own separator. */
  private static List<String> uncommented(List<String> cells) {
    if (cells.size() > 1 && !cells.get(0).equals("#")) {
      List<String> names = new ArrayList<>(cells);
      names.set(0, cells.get(0).replaceFirst("^#++\\s*+", ""));
      return names;
    }
    return List.of(String.join(" ", cells).replaceFirst("^#++\\s*+", "").split("[\\s,;]++"));
  }

  /** Rejoins a name such as "x (m)", which is two cells where spaces separate them. */
  private static List<String> withUnitsAttached(List<String> cells) {
    List<String> names = new ArrayList<>();
    for (String cell : cells) {
      if (!names.isEmpty() && (cell.startsWith("(") || cell.startsWith("["))) {
        names.add(names.remove(names.size() - 1) + " " + cell);
      } else {
        names.add(cell);
      }
    }
    return names;
  }
}
