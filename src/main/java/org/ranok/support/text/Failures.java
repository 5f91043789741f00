package org.ranok.support.text;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.ranok.support.concurrent.Cancelled;

/** Turns any failure into a plain message. Users see a stack trace only if they ask for one. */
public final class Failures {
  private static volatile boolean showsStackTraces;

  private Failures() {}

  /** Turns stack traces on or off for the whole process, as {@code --debug} asks. */
  public static void showStackTraces(boolean shown) {
    showsStackTraces = shown;
  }

  public static String explain(Throwable failure) {
    if (failure instanceof InputException) {
      return String.valueOf(failure.getMessage());
    }
    if (failure instanceof Cancelled) {
      return Message.of("text.failures.cancelled").text();
    }
    if (failure instanceof OutOfMemoryError) {
      return Message.of("text.failures.out-of-memory", Runtime.getRuntime().maxMemory() >> 20)
          .text();
    }
    if (showsStackTraces) {
      StringWriter trace = new StringWriter();
      failure.printStackTrace(new PrintWriter(trace));
      return Message.of("text.failures.internal-with-trace", trace.toString().strip()).text();
    }
    return Message.of("text.failures.internal", failure.toString()).text();
  }
}
