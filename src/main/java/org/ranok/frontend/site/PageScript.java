package org.ranok.frontend.site;

import java.util.HashSet;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Joins the page's modules into one plain script, because a browser loads no module from disk. It
 * knows just the forms of import and export that they use.
 */
final class PageScript {
  private static final Pattern IMPORT =
      Pattern.compile("(?m)^import (\\{[^}]*\\}) from \"\\./([a-z0-9]+)\\.js\";");
  private static final Pattern EXPORT =
      Pattern.compile("(?m)^export ((?:const|class|function|async function) (\\w+))");

  private final UnaryOperator<String> modules;
  private final Set<String> joined = new HashSet<>();
  private final StringBuilder script =
      new StringBuilder("\"use strict\";\n{\nconst modules = {};\n");

  private PageScript(UnaryOperator<String> modules) {
    this.modules = modules;
  }

  /** {@code modules} gives the text of each by its name. */
  static String of(String main, UnaryOperator<String> modules) {
    PageScript page = new PageScript(modules);
    page.add(main);
    return page.script + "}\n";
  }

  private void add(String name) {
    if (!joined.add(name)) {
      return;
    }
    String text = modules.apply(name);
    IMPORT.matcher(text).results().forEach(found -> add(found.group(2)));
    String exports =
        EXPORT
            .matcher(text)
            .results()
            .map(found -> found.group(2))
            .collect(Collectors.joining(", "));
    String body =
        EXPORT.matcher(IMPORT.matcher(text).replaceAll("const $1 = modules.$2;")).replaceAll("$1");
    script.append(
        "modules." + name + " = (() => {\n" + body + "return { " + exports + " };\n})();\n");
  }
}
