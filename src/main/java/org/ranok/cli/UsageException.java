package org.ranok.cli;

/** Options that are wrong whatever the input: exit status 2. */
final class UsageException extends RuntimeException {
  UsageException(String message) {
    super(message);
  }
}
