package org.ranok.frontend.browser.build;

import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.teavm.extension.spi.resources.ResourcesPolicy;

/** Lists the resources that TeaVM must build into the engine. */
public final class BundledResources implements ResourcesPolicy {
  private static final List<String> FOLDERS =
      List.of("messages", "jobs/help", "scripts", "library", "graphics/picture");

  @Override
  public String[] supplyResources(Collection<? extends String> classNames) {
    return FOLDERS.stream()
        .flatMap(folder -> namesIn("org/ranok/" + folder).stream())
        .toArray(String[]::new);
  }

  private static List<String> namesIn(String folder) {
    List<String> names = new ArrayList<>();
    try {
      for (URL place :
          Collections.list(BundledResources.class.getClassLoader().getResources(folder))) {
        Path root = Path.of(place.toURI());
        try (Stream<Path> files = Files.walk(root)) {
          files
              .filter(file -> Files.isRegularFile(file) && !file.toString().endsWith(".class"))
              .forEach(
                  file ->
                      names.add(
                          folder + "/" + root.relativize(file).toString().replace('\\', '/')));
        }
      }
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException(e);
    }
    return names;
  }
}
