package org.ranok.studio;

import org.ranok.text.InputException;

/** A request that is not served, with its HTTP status. */
final class HttpException extends InputException {
  final int status;

  HttpException(int status, String message) {
    super(message);
    this.status = status;
  }
}
