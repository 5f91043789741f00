package org.ranok.frontend.cli;

import org.ranok.support.text.Message;

/** Options that are wrong whatever the input: exit status 2. */
final class UsageException extends RuntimeException {
  UsageException(Message message) {
    super(message.text());
  }
}
