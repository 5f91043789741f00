package org.ranok.compile;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ranok.math.Rect;

/** The arguments, the rectangle and the image size, as a script declares them. */
final class Domain {
  private final List<Axis> axes =
      new ArrayList<>(List.of(Axis.withDefaultRange("x"), Axis.withDefaultRange("y")));
  private int ownAxes;

  @Nullable Rect declared;
  Program.@Nullable Size size;

  /** Whether a statement further down will still change the rectangle. */
  boolean pending;

  List<Axis> axes() {
    return List.copyOf(axes);
  }

  /** An included file adds only the axes that the script itself lacks. */
  void declare(int index, Axis axis, boolean included) {
    if (index == axes.size()) {
      axes.add(axis);
    } else if (!included) {
      axes.set(index, axis);
    }
    ownAxes += included ? 0 : 1;
  }

  boolean hasOwn(String name) {
    return axes.subList(0, ownAxes).stream().anyMatch(axis -> axis.name().equals(name));
  }

  Rect rect() {
    Axis x = axes.get(0);
    Axis y = axes.get(1);
    return declared != null ? declared : new Rect(x.from(), y.from(), x.to(), y.to());
  }

  String namesOf(int dependencies) {
    List<String> names = new ArrayList<>();
    for (int k = 0; k < axes.size(); k++) {
      if ((dependencies >> k & 1) != 0) {
        names.add(axes.get(k).name());
      }
    }
    return names.isEmpty() ? "the curve's parameter" : String.join(" and ", names);
  }
}
