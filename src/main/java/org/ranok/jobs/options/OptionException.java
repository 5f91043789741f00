package org.ranok.jobs.options;

import java.util.function.Supplier;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;

/** An error in the options themselves, which no script or file could put right. */
public final class OptionException extends InputException {
  public OptionException(Message message) {
    super(message);
  }

  /** Runs a check of the options, and throws any error in it as one of this kind. */
  public static <T> T checking(Supplier<T> check) {
    try {
      return check.get();
    } catch (InputException e) {
      throw new OptionException(e.message());
    }
  }
}
