package org.ranok.jobs.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Text;

/**
 * The ways to show a model. N1 to N4 are the M-images, each of which shows one component of the
 * local function (the normalised coefficients of the tangent plane) as a tone. MODEL shows the four
 * on one sheet, and M_IMAGES writes them as four files.
 */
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

  /** Returns the view's name as users type it. */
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
    Message unknown =
        Message.of("render.view.unknown", Text.quote(label), String.join(", ", labels()));
    return find(label).orElseThrow(() -> new InputException(unknown));
  }

  /** Tells whether lines in the plane can be drawn over this view. */
  public boolean canBeMarked() {
    return this != SOLID && this != M_IMAGES;
  }

  /** Returns 0 to 3 for the views n1 to n4, and -1 for any other. */
  public int component() {
    return List.of(N1, N2, N3, N4).indexOf(this);
  }
}
