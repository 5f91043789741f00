package org.ranok.support.text;

/** What a reader says of a file that it could read: what it left out, or had to decide. */
public record Remark(Level level, Message message) {
  /** How much it matters. */
  public enum Level {
    /** The result is what the file means. */
    NOTE,
    /** The result may lack something, or be off. */
    WARNING
  }

  public static Remark note(Message message) {
    return new Remark(Level.NOTE, message);
  }

  public static Remark warning(Message message) {
    return new Remark(Level.WARNING, message);
  }
}
