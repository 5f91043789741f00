package org.ranok.frontend.site;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * Joins the page's modules into one plain script, because a browser loads no modules from disk. It
 * understands only the forms of import and export that those modules use.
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

  /** Joins a module and all that it imports. {@code modules} gives a module's text by name. */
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
    List<String> names = EXPORT.matcher(text).results().map(found -> found.group(2)).toList();
    String exports = String.join(", ", names);
    String body =
        EXPORT.matcher(IMPORT.matcher(text).replaceAll("const $1 = modules.$2;")).replaceAll("$1");
    script.append(
        "modules." + name + " = (() => {\n" + body + "return { " + exports + " };\n})();\n");
  }
}
