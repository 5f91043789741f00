package org.ranok.frontend.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ranok.jobs.render.ViewOption;
import picocli.CommandLine.Option;

/** The options that make a view into a figure. */
final class FigureOptions {
  @Option(names = "--overlay", paramLabel = "a,b,...", descriptionKey = "figure-options.overlay")
  List<String> overlay = new ArrayList<>();

  @Option(
      names = "--construction",
      paramLabel = "T",
      descriptionKey = "figure-options.construction")
  @Nullable String construction;

  @Option(names = "--title", paramLabel = "TEXT", descriptionKey = "figure-options.title")
  @Nullable String title;

  @Option(names = "--range", paramLabel = "LOW,HIGH", descriptionKey = "figure-options.range")
  @Nullable String range;

  @Option(names = "--transparent", descriptionKey = "figure-options.transparent")
  boolean transparent;

  /** Those that were given, as they were typed. */
  Map<ViewOption, String> given() {
    Map<ViewOption, String> given = new LinkedHashMap<>();
    put(given, ViewOption.OVERLAY, overlay.isEmpty() ? null : String.join(",", overlay));
    put(given, ViewOption.CONSTRUCTION, construction);
    put(given, ViewOption.TITLE, title);
    put(given, ViewOption.RANGE, range);
    put(given, ViewOption.TRANSPARENT, transparent ? "" : null);
    return given;
  }

  static void put(Map<ViewOption, String> given, ViewOption option, @Nullable String value) {
    if (value != null) {
      given.put(option, value);
    }
  }
}
