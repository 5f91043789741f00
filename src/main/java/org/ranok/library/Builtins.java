package org.ranok.library;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.ranok.language.compile.Builtin;
import org.ranok.language.compile.Library;
import org.ranok.language.compile.Value;
import org.ranok.language.syntax.Diagnostic;
import org.ranok.language.syntax.Expr;
import org.ranok.language.syntax.Span;
import org.ranok.support.text.Message;

/** The table of all built-ins, by topic. Help, completion and the reference are made from it. */
public final class Builtins implements Library {
  public static final Library STANDARD = new Builtins(entry -> entry);

  /** Built-ins that belong together. */
  public record Topic(Message title, List<BuiltinEntry> builtins) {}

  private static final List<Topic> TOPICS =
      List.of(
          new Topic(Message.of("library.topic.mathematics"), MathBuiltins.all()),
          new Topic(Message.of("library.topic.logic"), LogicBuiltins.all()),
          new Topic(Message.of("library.topic.shapes"), ShapeBuiltins.all()),
          new Topic(Message.of("library.topic.bodies"), BodyBuiltins.all()),
          new Topic(Message.of("library.topic.curves"), CurveBuiltins.all()),
          new Topic(Message.of("library.topic.boundary"), BoundaryBuiltins.all()),
          new Topic(Message.of("library.topic.problems"), ProblemBuiltins.all()),
          new Topic(Message.of("library.topic.data"), DataBuiltins.all()));

  private static final Map<String, BuiltinEntry> BY_NAME = new LinkedHashMap<>();

  static {
    for (Topic topic : TOPICS) {
      for (BuiltinEntry builtin : topic.builtins) {
        BY_NAME.put(builtin.name(), builtin);
        for (String alias : builtin.aliases()) {
          BY_NAME.put(alias, builtin);
        }
      }
    }
  }

  private final Function<BuiltinEntry, Builtin> variant;

  private Builtins(Function<BuiltinEntry, Builtin> variant) {
    this.variant = variant;
  }

  /**
   * Returns the library for printing a formula. It spells out curves as arithmetic. A call that has
   * no formula has an unknown value, and the listener is told its place.
   */
  public static Library printable(Consumer<Span> listener) {
    return new Builtins(
        entry ->
            entry.printable(
                call -> {
                  listener.accept(call.place());
                  return Value.UNKNOWN;
                }));
  }

  public static List<Topic> topics() {
    return TOPICS;
  }

  /** Finds a row by its name or an alias, in any letter case. */
  public static Optional<BuiltinEntry> entry(String name) {
    BuiltinEntry exact = BY_NAME.get(name);
    return Optional.ofNullable(exact != null ? exact : BY_NAME.get(name.toUpperCase(Locale.ROOT)));
  }

  @Override
  public Optional<Builtin> find(String name) {
    return entry(name).map(variant);
  }

  @Override
  public Set<String> names() {
    return Collections.unmodifiableSet(BY_NAME.keySet());
  }

  @Override
  public Optional<Diagnostic> explainForeign(Expr.Name name) {
    return ForeignNames.explain(name);
  }
}
