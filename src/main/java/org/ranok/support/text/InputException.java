package org.ranok.support.text;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;

/** An error in the user's input. Its message is shown as it is, so it says how to fix it. */
public class InputException extends RuntimeException {
  private final transient Message message;

  public InputException(Message message) {
    this.message = message;
  }

  public InputException(Message message, Throwable cause) {
    super(cause);
    this.message = message;
  }

  public Message message() {
    return message;
  }

  @Override
  public String getMessage() {
    return message.text();
  }

  public static InputException cannotRead(Object file, IOException cause) {
    return new InputException(Message.of("text.cannot-read", file, reason(cause)), cause);
  }

  public static InputException cannotWrite(Object file, IOException cause) {
    return new InputException(Message.of("text.cannot-write", file, reason(cause)), cause);
  }

  public static InputException cannotOpen(Object file, IOException cause) {
    return new InputException(Message.of("text.cannot-open", file, reason(cause)), cause);
  }

  public static InputException cannotRemove(Object file, IOException cause) {
    return new InputException(Message.of("text.cannot-remove", file, reason(cause)), cause);
  }

  /** Describes the usual causes in our own words, and the rest in the system's. */
  private static Object reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return Message.of("text.io-failure.no-such-file");
    }
    if (cause instanceof AccessDeniedException) {
      return Message.of("text.io-failure.access-denied");
    }
    String reason = cause instanceof FileSystemException e ? e.getReason() : cause.getMessage();
    return reason == null || reason.isEmpty()
        ? Message.of("text.io-failure.unknown-cause")
        : reason.substring(0, 1).toLowerCase(Locale.ROOT) + reason.substring(1);
  }
}
