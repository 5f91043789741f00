package org.ranok.cli;

/** Options that are wrong whatever the input: exit status 2. */
final class WrongCall extends RuntimeException {
  WrongCall(String message) {
    super(message);
  }
}
