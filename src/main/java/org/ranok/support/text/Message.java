package org.ranok.support.text;

import java.util.List;

/**
 * A sentence for people, as data. The key's first word names the bundle that holds its pattern.
 *
 * @param arguments numbers, names, or other messages
 */
public record Message(String key, List<Object> arguments) {
  public static Message of(String key, Object... arguments) {
    return new Message(key, List.of(arguments));
  }

  public String text() {
    return MessagePattern.format(Bundles.pattern(key), arguments);
  }

  @Override
  public String toString() {
    return text();
  }
}
