package org.ranok;

import java.util.List;
import java.util.function.Supplier;
import org.ranok.support.text.FrontEnd;
import org.ranok.support.text.InputException;

/** An error in a script, a file or a request. Its message is meant to be shown to the user. */
public final class RanokException extends RuntimeException {
  private final transient List<Problem> problems;

  private RanokException(InputException cause) {
    super(cause.getMessage(), cause);
    problems = Problem.in(cause);
  }

  /** {@return the errors and warnings that have a place in a script or a data file, if any} */
  public List<Problem> problems() {
    return problems;
  }

  /** Runs internal work with messages worded for the API, and rethrows errors as this class. */
  static <T> T get(Supplier<T> work) {
    return FrontEnd.API.during(
        () -> {
          try {
            return work.get();
          } catch (InputException e) {
            throw new RanokException(e);
          }
        });
  }

  static void run(Runnable work) {
    get(
        () -> {
          work.run();
          return true;
        });
  }
}
