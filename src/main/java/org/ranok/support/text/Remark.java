package org.ranok.support.text;

/** A note or warning about a file that was read, such as what was left out or assumed. */
public record Remark(Level level, Message message) {
  /** How serious a remark is. */
  public enum Level {
    /** The result is faithful to the file. */
    NOTE,
    /** The result may be incomplete or inaccurate. */
    WARNING
  }

  public static Remark note(Message message) {
    return new Remark(Level.NOTE, message);
  }

  public static Remark warning(Message message) {
    return new Remark(Level.WARNING, message);
  }
}
