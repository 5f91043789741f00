package org.ranok.support.text;

import java.util.function.Supplier;

/**
 * The front end through which the user works. A message that gives advice names what that front end
 * has: an option, a control of the page, or a method. Like a {@link Language}, it is chosen for a
 * thread and for the threads that this one starts.
 */
public enum FrontEnd {
  COMMAND,
  REPL,
  STUDIO,
  API;

  private static final InheritableThreadLocal<FrontEnd> CHOSEN = new InheritableThreadLocal<>();

  static FrontEnd current() {
    FrontEnd chosen = CHOSEN.get();
    return chosen == null ? COMMAND : chosen;
  }

  public void choose() {
    CHOSEN.set(this);
  }

  public <T> T during(Supplier<T> work) {
    FrontEnd earlier = current();
    choose();
    try {
      return work.get();
    } finally {
      earlier.choose();
    }
  }
}
