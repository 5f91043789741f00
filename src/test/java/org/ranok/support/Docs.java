package org.ranok.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ranok.io.FileNames;

/** The manual's pages, and the examples in them. */
public final class Docs {
  private Docs() {}

  public static List<Path> pages() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("docs"))) {
      return Stream.concat(
              Stream.of(Path.of("README.md")),
              files.filter(file -> FileNames.extension(file).equals("md")).sorted())
          .toList();
    }
  }

  /** The text of each fenced block of this language. */
  public static List<String> blocks(String language) throws IOException {
    List<String> blocks = new ArrayList<>();
    for (Path page : pages()) {
      Pattern.compile("(?ms)^```" + language + "\n(.*?)^```")
          .matcher(Files.readString(page))
          .results()
          .forEach(block -> blocks.add(block.group(1)));
    }
    assertThat(blocks).as(language).isNotEmpty();
    return blocks;
  }
}
