package org.ranok.frontend.studio;

import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;

/** The refusal of a request, with its HTTP status. */
final class HttpException extends InputException {
  final int status;

  HttpException(int status, Message message) {
    super(message);
    this.status = status;
  }
}
