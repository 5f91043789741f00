package org.ranok;

/** An error in a script, a file or a request. The message names the cause, and is fit to show. */
public final class RanokException extends RuntimeException {
  RanokException(String message, Throwable cause) {
    super(message, cause);
  }
}
