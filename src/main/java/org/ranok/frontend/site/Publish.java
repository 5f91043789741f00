package org.ranok.frontend.site;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ranok.jobs.service.Environment;
import org.ranok.support.io.OutputFile;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Language;
import org.ranok.support.text.Message;

/**
 * Writes the studio as a folder of static files.
 *
 * @param folder whose scripts it holds, beside the lessons
 * @param keysOfTasks the exercises, in their order
 * @param language with none, the page follows the browser's
 */
public record Publish(
    Optional<Path> folder, Map<Path, Path> keysOfTasks, Path site, Optional<Language> language) {
  /** {@code names} are those of the user's files that anyone who has the site can read. */
  public record Result(Path page, List<String> names, List<Message> warnings) {}

  public Result run(Environment environment) {
    Map<String, String> pages = SitePages.of(language);
    checkPlace(pages.keySet());
    environment.files().check(site);
    Stream.of(folder.stream(), keysOfTasks.keySet().stream(), keysOfTasks.values().stream())
        .flatMap(paths -> paths)
        .forEach(environment.files()::check);
    SiteContent content = new SiteContent(folder, keysOfTasks, environment);
    pages.put(SitePages.CONTENT, content.script());
    List<Path> files = pages.keySet().stream().map(site::resolve).toList();
    for (Path file : files) {
      try {
        Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
      } catch (IOException e) {
        throw InputException.cannotWrite(file, e);
      }
    }
    // The page comes last, and until then a notice stands in its place, so that no mixture of two
    // sites runs.
    List<Path> order = new ArrayList<>(files);
    List<String> texts = new ArrayList<>(pages.values());
    order.add(files.get(0));
    texts.add(texts.set(0, SitePages.unfinished()));
    OutputFile.writeAll(
        order, texts.stream().map(text -> OutputFile.text(out -> out.write(text))).toList());
    return new Result(files.get(0), List.copyOf(content.names), content.warnings);
  }

  /** It replaces an earlier site, and nothing else. */
  private void checkPlace(Set<String> names) {
    if (Files.exists(site) && !Files.isDirectory(site)) {
      throw new InputException(Message.of("site.publish.not-folder", site));
    }
    if (!SitePages.isSite(site)) {
      Stream.concat(names.stream(), Stream.of(SitePages.CONTENT))
          .map(site::resolve)
          .filter(Files::exists)
          .findFirst()
          .ifPresent(
              file -> {
                throw new InputException(Message.of("site.publish.taken", file));
              });
    }
  }
}
