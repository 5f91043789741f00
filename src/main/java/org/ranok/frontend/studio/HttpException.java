package org.ranok.frontend.studio;

import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;

/** A request that is not served, with its HTTP status. */
final class HttpException extends InputException {
  final int status;

  HttpException(int status, Message message) {
    super(message);
    this.status = status;
  }
}
