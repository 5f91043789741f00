package org.ranok.language.compile;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ranok.support.text.Message;

/** The table of all built-ins, by topic. Names are found in any letter case. */
public final class Builtins {
  /** Built-ins that belong together. */
  public record Topic(Message title, List<Builtin> builtins) {}

  private static final List<Topic> TOPICS =
      List.of(
          new Topic(Message.of("compile.builtins.mathematics"), MathBuiltins.all()),
          new Topic(Message.of("compile.builtins.logic-r-functions"), LogicBuiltins.all()),
          new Topic(Message.of("compile.builtins.shapes-transforms"), ShapeBuiltins.all()),
          new Topic(Message.of("compile.builtins.bodies"), BodyBuiltins.all()),
          new Topic(Message.of("compile.builtins.curves"), CurveBuiltins.all()),
          new Topic(Message.of("compile.builtins.boundary"), BoundaryBuiltins.all()),
          new Topic(Message.of("compile.builtins.problems"), ProblemBuiltins.all()),
          new Topic(Message.of("compile.builtins.stored-data"), DataBuiltins.all()));

  private static final Map<String, Builtin> BY_NAME = new LinkedHashMap<>();

  static {
    for (Topic topic : TOPICS) {
      for (Builtin builtin : topic.builtins) {
        BY_NAME.put(builtin.name(), builtin);
        for (String alias : builtin.aliases()) {
          BY_NAME.put(alias, builtin);
        }
      }
    }
  }

  private Builtins() {}

  public static List<Topic> topics() {
    return TOPICS;
  }

  public static Optional<Builtin> find(String name) {
    Builtin exact = BY_NAME.get(name);
    return Optional.ofNullable(exact != null ? exact : BY_NAME.get(name.toUpperCase(Locale.ROOT)));
  }

  /** Aliases too. */
  public static Set<String> names() {
    return Collections.unmodifiableSet(BY_NAME.keySet());
  }

  static boolean isConstant(String name) {
    Optional<Builtin> builtin = find(name);
    return builtin.isPresent() && builtin.get().isConstant();
  }

  static double constant(String name) {
    return find(name).orElseThrow().number();
  }
}
