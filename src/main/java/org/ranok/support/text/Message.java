package org.ranok.support.text;

import java.util.List;

/**
 * A message for the user, stored as a key and arguments so that it can be shown in any language.
 * The key's first word names the bundle. The arguments are numbers, names or other messages.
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
