package org.ranok.jobs.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Text;

/** The ways to show a model. */
public enum View {
  SHADE,
  MASK,
  FIELD,
  N1,
  N2,
  N3,
  N4,
  MODEL,
  M_IMAGES,
  SOLID,
  FLAT;

  /** As users type it. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static List<String> labels() {
    List<String> labels = new ArrayList<>();
    for (View view : values()) {
      labels.add(view.label());
    }
    return labels;
  }

  public static Optional<View> find(String label) {
    return Arrays.stream(values()).filter(view -> view.label().equalsIgnoreCase(label)).findFirst();
  }

  public static View named(String label) {
    return find(label)
        .orElseThrow(
            () ->
                new InputException(
                    Message.of(
                        "render.view.no-view-views",
                        Text.quote(label),
                        String.join(", ", labels()))));
  }

  /** Whether lines in the plane can be drawn over it. */
  public boolean canBeMarked() {
    return this != SOLID && this != M_IMAGES;
  }

  /** 0..3 for n1..n4, else -1. */
  public int component() {
    return List.of(N1, N2, N3, N4).indexOf(this);
  }
}
