package org.ranok.support.text;

/** An error in a data file, which carries its place as an error in a script does. */
public final class DataFileException extends InputException {
  private final transient DataPlace place;

  DataFileException(DataPlace place, Message message) {
    super(message);
    this.place = place;
  }

  /** Makes an error about the file as a whole. The message must name the file. */
  public DataFileException(Object file, Message message) {
    this(DataPlace.of(file), message);
  }

  public DataFileException(Object file, Message message, Throwable cause) {
    super(message, cause);
    place = DataPlace.of(file);
  }

  /** Returns this error, with a hint about the encoding added if that was guessed. */
  public DataFileException withDoubt(TextEncoding.Decoded decoded) {
    return decoded
        .doubt()
        .map(
            doubt ->
                new DataFileException(
                    place, Message.of("text.error-with-encoding-hint", message(), doubt)))
        .orElse(this);
  }

  public DataPlace place() {
    return place;
  }
}
