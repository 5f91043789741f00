package org.ranok.support.text;

/**
 * A place in a data file.
 *
 * @param number the number of the line, row or other unit, from 1, or 0 for the whole file
 */
public record DataPlace(String file, Unit unit, long number) {
  /** The unit that the number counts. A row is a line of a table. */
  public enum Unit {
    FILE,
    LINE,
    ROW,
    FEATURE,
    GEOMETRY,
    TRIANGLE
  }

  public static DataPlace of(Object file) {
    return new DataPlace(file.toString(), Unit.FILE, 0);
  }

  public DataPlace at(Unit counted, long count) {
    return new DataPlace(file, counted, count);
  }

  /** Returns an error whose message is this place followed by the problem. */
  public DataFileException error(Message problem) {
    return new DataFileException(this, say(problem));
  }

  /** Returns a message that is this place followed by the problem. */
  public Message say(Message problem) {
    return switch (unit) {
      case FILE -> Message.of("text.place.file", file, problem);
      case LINE -> Message.of("text.place.line", file, number, problem);
      case ROW -> Message.of("text.place.row", file, number, problem);
      case FEATURE -> Message.of("text.place.feature", file, number, problem);
      case GEOMETRY -> Message.of("text.place.geometry", file, number, problem);
      case TRIANGLE -> Message.of("text.place.triangle", file, number, problem);
    };
  }
}
