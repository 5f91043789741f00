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
 * @param folder the folder whose scripts the site holds in addition to the lessons
 * @param keysOfTasks the file of each exercise's task with that of its key, in the site's order
 * @param language the page's language; if it is empty, the page uses the browser's
 */
public record Publish(
    Optional<Path> folder, Map<Path, Path> keysOfTasks, Path site, Optional<Language> language) {
  /** {@code names} lists the user's files that anyone who has the site can read. */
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
    // The page is written last. Until then a notice replaces it, so that a mixture of an old and a
    // new site never runs.
    List<Path> order = new ArrayList<>(files);
    List<String> texts = new ArrayList<>(pages.values());
    order.add(files.get(0));
    texts.add(texts.set(0, SitePages.unfinished()));
    OutputFile.writeAll(
        order, texts.stream().map(text -> OutputFile.text(out -> out.write(text))).toList());
    return new Result(files.get(0), List.copyOf(content.names), content.warnings);
  }

  /** Refuses to replace any file that is not part of an earlier site. */
  private void checkPlace(Set<String> names) {
    if (Files.exists(site) && !Files.isDirectory(site)) {
      throw new InputException(Message.of("site.output-is-file", site));
    }
    if (!SitePages.isSite(site)) {
      for (String name : Stream.concat(names.stream(), Stream.of(SitePages.CONTENT)).toList()) {
        if (Files.exists(site.resolve(name))) {
          throw new InputException(Message.of("site.file-in-the-way", site.resolve(name)));
        }
      }
    }
  }
}
