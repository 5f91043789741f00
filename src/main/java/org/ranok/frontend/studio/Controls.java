package org.ranok.frontend.studio;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ranok.formats.Json;
import org.ranok.language.compile.CompileResult;
import org.ranok.language.compile.Symbol;
import org.ranok.language.compile.SymbolTable;
import org.ranok.language.syntax.Expr;
import org.ranok.language.syntax.Span;
import org.ranok.language.syntax.Statement;
import org.ranok.language.syntax.Statement.Keyword;
import org.ranok.library.BuiltinEntry;
import org.ranok.library.Builtins;
import org.ranok.library.WholeNumbers;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;

/** Finds the literal numbers in a script that the page may rewrite by a slider or by dragging. */
final class Controls {

  private static final int MAX_SLIDERS = 40;
  private static final int MAX_NUMBERS = 1000;
  private static final Pattern RANGE =
      Pattern.compile("[\\t\\p{Zs};,]*+(?://|#|/\\*)[^\\[\\n]*+\\[([^\\]\\n]*+)\\]");

  private final JsonArray numbers = new JsonArray();
  private final Map<Integer, JsonObject> sliders = new LinkedHashMap<>();
  private final JsonArray figures = new JsonArray();

  private final SymbolTable symbols;

  /** This maps each constant that is defined by a literal to its index in {@code numbers}. */
  private final IdentityHashMap<Statement.Definition, Integer> constants = new IdentityHashMap<>();

  private final Set<Span> wholeNumbers = new HashSet<>();

  Controls(CompileResult compiled) {
    symbols = compiled.symbols();
    WholeNumbers.of(compiled).forEach(symbol -> symbol.span().ifPresent(wholeNumbers::add));
    for (Statement statement : compiled.statements()) {
      if (statement instanceof Statement.Definition definition) {
        define(definition);
      } else if (statement instanceof Statement.Result result) {
        findFigures(result.body());
      } else if (statement instanceof Statement.Setting setting
          && setting.keyword() == Keyword.RSYSTEM
          && !setting.arguments().isEmpty()) {
        String label = Message.of("studio.alpha-slider", setting.span().line()).text();
        index(setting.arguments().get(0))
            .ifPresent(index -> slider(index, label).addProperty("isAlpha", true));
      }
    }
  }

  /** Adds the controls. Sliders and points refer to their numbers by index. */
  void addTo(JsonObject json) {
    JsonArray list = new JsonArray();
    sliders.values().stream().limit(MAX_SLIDERS).forEach(list::add);
    json.add("numbers", numbers);
    json.add("sliders", list);
    json.add("figures", figures);
  }

  private void define(Statement.Definition definition) {
    findFigures(definition.body());
    if (definition.kind() != Keyword.CONSTANT || !definition.parameters().isEmpty()) {
      return;
    }
    OptionalInt index = addLiteral(definition.body());
    if (index.isPresent()) {
      constants.put(definition, index.getAsInt());
      JsonObject slider = slider(index.getAsInt(), definition.name().text());
      slider.addProperty("isWhole", wholeNumbers.contains(definition.name().span()));
      rangeAfter(definition.span()).ifPresent(range -> slider.add("range", Json.numbers(range)));
    }
  }

  /**
   * Returns the start, step and end given by a comment such as [0:0.1:3] or [1:12] after a
   * definition. A step of 0 lets the page choose one.
   */
  private static Optional<double[]> rangeAfter(Span definition) {
    String text = definition.source().text();
    Matcher comment = RANGE.matcher(text).region(definition.end(), text.length());
    if (!comment.lookingAt()) {
      return Optional.empty();
    }
    double[] parts =
        Arrays.stream(comment.group(1).split(":", -1))
            .mapToDouble(part -> Numbers.parse(part.strip()).orElse(Double.NaN))
            .toArray();
    return Optional.of(parts.length == 2 ? new double[] {parts[0], 0, parts[1]} : parts)
        .filter(range -> range.length == 3 && range[0] < range[2] && range[1] >= 0);
  }

  private JsonObject slider(int index, String label) {
    JsonObject json = new JsonObject();
    json.addProperty("label", label);
    json.addProperty("number", index);
    return sliders.computeIfAbsent(index, key -> json);
  }

  private void findFigures(Expr formula) {
    Deque<Expr> parts = new ArrayDeque<>(List.of(formula));
    while (!parts.isEmpty()) {
      Expr part = parts.remove();
      if (part instanceof Expr.Call call) {
        // A transformed figure does not lie at its coordinates, and a user's function may move it.
        BuiltinEntry.Role role =
            symbols
                .builtinOf(call.name())
                .flatMap(builtin -> Builtins.entry(builtin.name()))
                .map(BuiltinEntry::role)
                .orElse(BuiltinEntry.Role.TRANSFORM);
        if (role == BuiltinEntry.Role.TRANSFORM) {
          continue;
        }
        if (role != BuiltinEntry.Role.PLAIN) {
          addFigure(call, role);
        }
      }
      parts.addAll(part.children());
    }
  }

  private void addFigure(Expr.Call call, BuiltinEntry.Role role) {
    JsonArray points = new JsonArray();
    for (int k = 0; k + 1 < call.arguments().size(); k += 2) {
      OptionalInt x = index(call.arguments().get(k));
      OptionalInt y = index(call.arguments().get(k + 1));
      if (x.isPresent() && y.isPresent()) {
        points.add(Json.numbers(x.getAsInt(), y.getAsInt()));
      }
    }
    JsonObject figure = new JsonObject();
    figure.addProperty("isBezier", role == BuiltinEntry.Role.CONTROL_POINTS);
    figure.add("points", points);
    figures.add(figure);
  }

  private OptionalInt index(Expr expr) {
    Optional<Integer> named =
        expr instanceof Expr.Name name
            ? symbols.symbolOf(name).flatMap(Symbol::definition).map(constants::get)
            : Optional.empty();
    return named.map(OptionalInt::of).orElseGet(() -> addLiteral(expr));
  }

  private OptionalInt addLiteral(Expr expr) {
    Expr unsigned = expr instanceof Expr.Negation negation ? negation.operand() : expr;
    if (!(unsigned instanceof Expr.Literal literal) || numbers.size() == MAX_NUMBERS) {
      return OptionalInt.empty();
    }
    JsonObject number = new JsonObject();
    number.addProperty("start", expr.span().originalStart());
    number.addProperty("end", expr.span().originalEnd());
    number.add(
        "value", Json.number(expr instanceof Expr.Negation ? -literal.value() : literal.value()));
    numbers.add(number);
    return OptionalInt.of(numbers.size() - 1);
  }
}
