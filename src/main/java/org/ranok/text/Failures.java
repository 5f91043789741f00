package org.ranok.text;

import org.ranok.concurrent.Cancelled;

/** Any failure as a plain message: users never see a stack trace. */
public final class Failures {
  private Failures() {}

  public static String explain(Throwable failure) {
    if (failure instanceof InputException || failure instanceof Cancelled) {
      return String.valueOf(failure.getMessage());
    }
    if (failure instanceof OutOfMemoryError) {
      return "out of memory: this needs more than the "
          + (Runtime.getRuntime().maxMemory() >> 20)
          + " MB that Java has; use a smaller input, or allow more with JAVA_OPTS=-Xmx4g";
    }
    StackTraceElement[] trace = failure.getStackTrace();
    return "internal error, which is not your fault; please report it with your input: "
        + failure
        + (trace.length == 0 ? "" : " in " + trace[0]);
  }
}
