package org.ranok.studio;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.ranok.formats.Json;
import org.ranok.syntax.Expr;
import org.ranok.syntax.Statement;
import org.ranok.syntax.Statement.Keyword;

/**
 * Finds the plain numbers of a script that the page may rewrite: by sliders, or as points to drag.
 */
final class Controls {
  private static final List<String> THROUGH_POINTS =
      List.of("BEZIER", "POLYGON", "POLYLINE", "CONTOUR", "FLOB");
  private static final List<String> TRANSFORMS = List.of("AT", "MOVE", "ROTATE", "SCALE");
  private static final int MAX_SLIDERS = 40;
  private static final int MAX_NUMBERS = 1000;

  private final JsonArray numbers = new JsonArray();
  private final Map<Integer, JsonObject> sliders = new LinkedHashMap<>();
  private final JsonArray figures = new JsonArray();

  /** For each name that is now a plain number, its index among the numbers. */
  private final Map<String, Integer> constants = new HashMap<>();

  Controls(List<Statement> script) {
    for (Statement statement : script) {
      if (statement instanceof Statement.Definition definition) {
        define(definition);
      } else if (statement instanceof Statement.Result result) {
        findFigures(result.body(), Set.of());
      } else if (statement instanceof Statement.Setting setting
          && setting.keyword() == Keyword.RSYSTEM) {
        index(setting.arguments().get(0), Set.of())
            .ifPresent(
                index ->
                    slider(index, "α, line " + setting.span().line()).addProperty("isAlpha", true));
      }
    }
  }

  /** A slider or a point names its numbers by their indices. */
  void addTo(JsonObject json) {
    JsonArray list = new JsonArray();
    sliders.values().stream().limit(MAX_SLIDERS).forEach(list::add);
    json.add("numbers", numbers);
    json.add("sliders", list);
    json.add("figures", figures);
  }

  private void define(Statement.Definition definition) {
    String name = definition.name().text();
    findFigures(
        definition.body(),
        definition.parameters().stream().map(Expr.Name::text).collect(Collectors.toSet()));
    if (definition.parameters().isEmpty()) {
      constants.remove(name);
      if (definition.kind() == Keyword.CONSTANT) {
        written(definition.body())
            .ifPresent(
                index -> {
                  constants.put(name, index);
                  slider(index, name);
                });
      }
    }
  }

  private JsonObject slider(int index, String label) {
    return sliders.computeIfAbsent(
        index,
        key -> {
          JsonObject json = new JsonObject();
          json.addProperty("label", label);
          json.addProperty("number", index);
          return json;
        });
  }

  private void findFigures(Expr formula, Set<String> parameters) {
    Deque<Expr> parts = new ArrayDeque<>(List.of(formula));
    Set<String> hidden = new HashSet<>(parameters);
    while (!parts.isEmpty()) {
      Expr part = parts.remove();
      String called =
          part instanceof Expr.Call call ? call.name().text().toUpperCase(Locale.ROOT) : "";
      if (part instanceof Expr.Loop loop) {
        hidden.add(loop.counter().text());
      } else if (part instanceof Expr.Call call && THROUGH_POINTS.contains(called)) {
        addFigure(call, hidden);
      }
      // A moved figure does not lie where its numbers say.
      if (!TRANSFORMS.contains(called)) {
        parts.addAll(part.children());
      }
    }
  }

  private void addFigure(Expr.Call call, Set<String> hidden) {
    JsonArray points = new JsonArray();
    for (int k = 0; k + 1 < call.arguments().size(); k += 2) {
      OptionalInt x = index(call.arguments().get(k), hidden);
      OptionalInt y = index(call.arguments().get(k + 1), hidden);
      if (x.isPresent() && y.isPresent()) {
        points.add(Json.numbers(x.getAsInt(), y.getAsInt()));
      }
    }
    JsonObject figure = new JsonObject();
    figure.addProperty("isBezier", call.name().text().equalsIgnoreCase("BEZIER"));
    figure.add("points", points);
    figures.add(figure);
  }

  private OptionalInt index(Expr expr, Set<String> hidden) {
    Integer named =
        expr instanceof Expr.Name name && !hidden.contains(name.text())
            ? constants.get(name.text())
            : null;
    return named != null ? OptionalInt.of(named) : written(expr);
  }

  private OptionalInt written(Expr expr) {
    Expr unsigned = expr instanceof Expr.Negation negation ? negation.operand() : expr;
    if (!(unsigned instanceof Expr.Literal literal) || numbers.size() == MAX_NUMBERS) {
      return OptionalInt.empty();
    }
    JsonObject number = new JsonObject();
    number.addProperty("start", expr.span().start());
    number.addProperty("end", expr.span().end());
    number.add(
        "value", Json.number(expr instanceof Expr.Negation ? -literal.value() : literal.value()));
    numbers.add(number);
    return OptionalInt.of(numbers.size() - 1);
  }
}
