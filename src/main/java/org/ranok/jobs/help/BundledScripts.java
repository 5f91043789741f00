package org.ranok.jobs.help;

import java.util.List;
import org.ranok.support.io.Resources;

/** The examples that ship in the jar. */
public final class BundledScripts {

  /** These are the examples in scripts/ that need no other file. */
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

  /** A script's file name and its text. */
  public record Item(String name, String text) {}

  private BundledScripts() {}

  public static List<Item> examples() {
    return EXAMPLES.stream()
        .map(name -> name + ".ranok")
        .map(file -> new Item(file, Resources.text("/org/ranok/scripts/" + file)))
        .toList();
  }
}
