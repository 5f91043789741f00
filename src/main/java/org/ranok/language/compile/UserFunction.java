package org.ranok.language.compile;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ranok.language.syntax.Statement;

/** A function with parameters. Its definition is null if its statement failed to parse. */
final class UserFunction {
  private static final int MAX_REMEMBERED = 50_000;

  final Statement.@Nullable Definition definition;
  final Context context;

  /** Without this memo, functions that each call the next twice would take exponential time. */
  private final Map<List<Value>, Value> results = new HashMap<>();

  UserFunction(Statement.@Nullable Definition definition, Context context) {
    this.definition = definition;
    this.context = context;
  }

  @Nullable Value remembered(List<Value> arguments) {
    return results.get(arguments);
  }

  void remember(List<Value> arguments, Value result) {
    if (results.size() < MAX_REMEMBERED) {
      results.put(arguments, result);
    }
  }
}
