package org.ranok.support.text;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;

/**
 * An error in what the user gave. The message is shown as it is, so it names the cause and the
 * cure.
 */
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

  /** Our own words for the usual causes, and the system's for the rest. */
  private static Object reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return Message.of("text.input-exception.no-such-file");
    }
    if (cause instanceof AccessDeniedException) {
      return Message.of("text.input-exception.permission-denied-another-program");
    }
    String reason = cause instanceof FileSystemException e ? e.getReason() : cause.getMessage();
    return reason == null || reason.isEmpty()
        ? Message.of("text.input-exception.system-gave-no-reason")
        : reason.substring(0, 1).toLowerCase(Locale.ROOT) + reason.substring(1);
  }
}
