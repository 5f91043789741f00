package org.ranok.jobs.help;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The text of an exercise: a script whose comment lines are prose, and the rest starting code. */
public record TaskText(String text) {
  static final String COMMENT = "//";
  static final String EXPECTATION = "// expect ";

  /** A paragraph of prose, or lines of formulas, which stand indented in the comments. */
  public record Paragraph(String text, boolean isFormula) {}

  /** Returns the script without its prose. */
  public String code() {
    return text.lines()
            .filter(line -> !line.startsWith(COMMENT))
            .collect(Collectors.joining("\n"))
            .strip()
        + "\n";
  }

  /** Returns the prose. The title comes first, and the exercise last. */
  public List<Paragraph> paragraphs() {
    List<Paragraph> paragraphs = new ArrayList<>();
    boolean isOpen = false;
    for (String line : text.lines().toList()) {
      String words =
          line.startsWith(COMMENT) && !line.startsWith(EXPECTATION)
              ? line.substring(COMMENT.length())
              : "";
      boolean isFormula = words.startsWith("  ");
      if (!words.isBlank()) {
        boolean goesOn = isOpen && paragraphs.get(paragraphs.size() - 1).isFormula == isFormula;
        String joined = words.strip();
        if (goesOn) {
          joined =
              paragraphs.remove(paragraphs.size() - 1).text + (isFormula ? "\n" : " ") + joined;
        }
        paragraphs.add(new Paragraph(joined, isFormula));
      }
      isOpen = !words.isBlank();
    }
    return paragraphs;
  }
}
