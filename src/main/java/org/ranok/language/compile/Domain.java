package org.ranok.language.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ranok.engine.voxel.ImageSize;
import org.ranok.support.math.Rect;
import org.ranok.support.text.Message;

/** The arguments, the rectangle and the image size, as a script declares them. */
public final class Domain {
  private final List<Axis> axes =
      new ArrayList<>(List.of(Axis.withDefaultRange("x"), Axis.withDefaultRange("y")));
  private int ownAxes;

  @Nullable Rect declaredRect;
  @Nullable ImageSize size;

  boolean isRectPending;

  public List<Axis> axes() {
    return List.copyOf(axes);
  }

  /** Declares an axis. An included file adds only the axes that the script itself lacks. */
  void declare(int index, Axis axis, boolean included) {
    if (index == axes.size()) {
      axes.add(axis);
    } else if (!included) {
      axes.set(index, axis);
    }
    if (!included) {
      ownAxes++;
    }
  }

  boolean hasOwn(String name) {
    return axes.subList(0, ownAxes).stream().anyMatch(axis -> axis.name().equals(name));
  }

  /** Tells whether a RECTANGLE further down will still change {@link #rect}. */
  public boolean isPending() {
    return isRectPending;
  }

  public Rect rect() {
    Axis x = axes.get(0);
    Axis y = axes.get(1);
    return declaredRect != null ? declaredRect : new Rect(x.from(), y.from(), x.to(), y.to());
  }

  /** Tells whether the script sets the rectangle neither directly nor by a range of x or y. */
  public boolean isDefault() {
    return declaredRect == null && !axes.get(0).hasOwnRange() && !axes.get(1).hasOwnRange();
  }

  /** Names the arguments whose bits are set, for a message. */
  public Message namesOf(int dependencies) {
    List<String> names =
        IntStream.range(0, axes.size())
            .filter(k -> (dependencies >> k & 1) != 0)
            .mapToObj(k -> axes.get(k).name())
            .toList();
    if (names.isEmpty()) {
      return Message.of("compile.depends.on-parameter");
    }
    Message all = Message.of("compile.depends.on-one", names.get(0));
    for (String name : names.subList(1, names.size())) {
      all = Message.of("compile.depends.on-several", all, name);
    }
    return all;
  }
}
