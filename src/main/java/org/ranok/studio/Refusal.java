package org.ranok.studio;

import org.ranok.base.InputException;

/** A request that is not served, with its HTTP status. */
final class Refusal extends InputException {
  final int status;

  Refusal(int status, String message) {
    super(message);
    this.status = status;
  }
}
