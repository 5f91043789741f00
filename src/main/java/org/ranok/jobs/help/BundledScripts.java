package org.ranok.jobs.help;

import java.util.List;
import org.ranok.support.io.Resources;

/** The examples that ship in the jar. */
public final class BundledScripts {

  /** Those of scripts/ that need no other file. */
  private static final List<String> EXAMPLES =
      List.of(
          "ring",
          "operations",
          "alpha",
          "triangle",
          "bezier",
          "bezier-quadratic",
          "bezier-cubic",
          "waves",
          "contour-halfplanes",
          "contour-flobs",
          "bracket",
          "astroid",
          "cardioid",
          "cam",
          "vase",
          "gear",
          "route-potentials",
          "route-union",
          "linear-programme",
          "heated-plate",
          "keyed-shaft",
          "l-membrane",
          "drums",
          "cylinder-flow",
          "pillow-block",
          "wire-goblet",
          "drilled-ball",
          "quadrics");

  /** A script under its file's name. */
  public record Item(String name, String text) {}

  private BundledScripts() {}

  public static List<Item> examples() {
    return EXAMPLES.stream()
        .map(
            name ->
                new Item(name + ".ranok", Resources.text("/org/ranok/scripts/" + name + ".ranok")))
        .toList();
  }
}
