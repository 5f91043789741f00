package org.ranok.jobs.testing;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;

/**
 * The result of marking one answer.
 *
 * @param difference the area that differs, as a fraction of the key's, if the shapes were compared
 * @param remarks all that is wrong with it, and any doubt about the verdict
 */
public record Mark(Verdict verdict, OptionalDouble difference, List<Message> remarks) {
  private static final int DIGITS = 3;

  /** The verdict on an answer. Programs read its label, and people read its translated word. */
  public enum Verdict {
    RIGHT,
    WRONG,
    ERROR,
    TIMEOUT;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }

    public Message word() {
      return switch (this) {
        case RIGHT -> Message.of("testing.mark.right");
        case WRONG -> Message.of("testing.mark.wrong");
        case ERROR -> Message.of("testing.mark.error");
        case TIMEOUT -> Message.of("testing.mark.timeout");
      };
    }
  }

  static Mark without(Verdict verdict, Message reason) {
    return new Mark(verdict, OptionalDouble.empty(), List.of(reason));
  }

  public String message() {
    return remarks.stream().map(Message::text).collect(Collectors.joining("; "));
  }

  /** Returns the difference as text, which is empty if there is none. */
  public String roundedDifference() {
    return difference.isEmpty() ? "" : Numbers.rounded(difference.getAsDouble(), DIGITS);
  }
}
