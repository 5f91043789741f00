package org.ranok.formats.curve;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ranok.formats.table.Words;
import org.ranok.support.text.Message;
import org.ranok.support.text.Remarks;

/** Resolves the style properties that affect what an SVG document draws. */
final class SvgStyles {
  private static final Set<String> INHERITED =
      Set.of(
          "fill",
          "fill-rule",
          "fill-opacity",
          "stroke",
          "stroke-opacity",
          "visibility",
          "marker",
          "marker-start",
          "marker-mid",
          "marker-end");
  private static final Set<String> OWN =
      Set.of("display", "opacity", "clip-path", "mask", "transform", "transform-origin");

  /** Matches *, a tag, a class or an id, or a tag with a class or an id. */
  private static final Pattern SIMPLE_SELECTOR = Pattern.compile("\\*|[\\w-]*+(?:[.#][\\w-]++)?+");

  private static final Pattern COMMENT =
      Pattern.compile("/\\*[^*]*+(?:\\*(?!/)[^*]*+)*+(?:\\*/)?+");

  /** A value, and its place in the style sheets. */
  private record Declared(String value, int order) {}

  private final Map<String, Map<String, Declared>> bySelector = new HashMap<>();
  private int order;

  SvgStyles(SvgElement root, Remarks remarks) {
    root.forEach(element -> addSheet(element.text().toString(), remarks));
  }

  /** Returns an element's properties, given those of its parent. */
  Map<String, String> of(SvgElement element, Map<String, String> parent) {
    Map<String, String> style = new HashMap<>(parent);
    style.keySet().retainAll(INHERITED);
    Map<String, String> own = new HashMap<>(element.attributes());
    List<String> classes = Words.of(element.get("class"));
    String tag = element.name();
    for (Stream<String> equallySpecific :
        List.of(
            Stream.of("*"),
            Stream.of(tag),
            classes.stream().map(name -> "." + name),
            classes.stream().map(name -> tag + "." + name),
            Stream.of("#" + element.get("id"), tag + "#" + element.get("id")))) {
      equallySpecific
          .flatMap(selector -> bySelector.getOrDefault(selector, Map.of()).entrySet().stream())
          .sorted(Comparator.comparingInt(entry -> entry.getValue().order))
          .forEach(entry -> own.put(entry.getKey(), entry.getValue().value));
    }
    own.putAll(declarations(element.get("style")));
    own.forEach(
        (name, value) -> {
          if (matters(name) && !value.strip().equals("inherit")) {
            style.put(name, value.strip());
          }
        });
    return style;
  }

  private void addSheet(String sheet, Remarks remarks) {
    if (sheet.isEmpty()) {
      return;
    }
    for (String rule : COMMENT.matcher(sheet).replaceAll(" ").split("}", -1)) {
      int open = rule.lastIndexOf('{');
      Map<String, String> declared = declarations(rule.substring(open + 1));
      if (open < 0 || declared.isEmpty()) {
        continue;
      }
      for (String selector : rule.substring(0, open).split(",", -1)) {
        if (SIMPLE_SELECTOR.matcher(selector.strip()).matches()) {
          order++;
          Map<String, Declared> known =
              bySelector.computeIfAbsent(selector.strip(), key -> new HashMap<>());
          declared.forEach((name, value) -> known.put(name, new Declared(value, order)));
        } else {
          remarks.leftOut(Message.of("formats.left-out.style-rules"));
        }
      }
    }
  }

  private static Map<String, String> declarations(String text) {
    Map<String, String> declared = new HashMap<>();
    for (String declaration : text.split(";", -1)) {
      String[] parts = declaration.split(":", 2);
      String name = parts[0].strip().toLowerCase(Locale.ROOT);
      if (parts.length == 2 && matters(name)) {
        declared.put(name, parts[1].replace("!important", "").strip());
      }
    }
    return declared;
  }

  private static boolean matters(String property) {
    return INHERITED.contains(property) || OWN.contains(property);
  }
}
