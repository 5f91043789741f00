package org.ranok.frontend.repl;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;
import org.ranok.jobs.render.View;
import org.ranok.language.syntax.Lexeme;
import org.ranok.library.Builtins;
import org.ranok.support.io.FileNames;
import org.ranok.support.text.InputException;

/** Completes commands, files, views, keywords, built-ins and the user's own names. */
record Completion(Repl repl) implements Completer {
  @Override
  public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
    for (String word : words((LineParser.Word) line)) {
      boolean addsSpace = word.startsWith(":") || Lexeme.KEYWORDS.contains(word);
      candidates.add(new Candidate(word, word, null, null, null, null, addsSpace));
    }
  }

  Set<String> words(LineParser.Word typed) {
    Set<String> words = new TreeSet<>();
    if (typed.isFile()) {
      words.addAll(files(typed.word()));
    } else if (typed.word().startsWith(":")) {
      words.addAll(repl.commands.names());
    } else {
      repl.workspace.program().symbols().symbols().stream()
          .filter(symbol -> symbol.span().isPresent())
          .forEach(
              symbol -> words.add(symbol.hasParameters() ? symbol.name() + "(" : symbol.name()));
      if (typed.line().stripLeading().startsWith(":show")) {
        Arrays.stream(View.values()).map(View::label).forEach(words::add);
      } else {
        boolean isHelp = typed.line().stripLeading().startsWith(":help");
        words.addAll(Lexeme.KEYWORDS);
        for (String name : Builtins.STANDARD.names()) {
          words.add(isHelp || Builtins.entry(name).orElseThrow().isConstant() ? name : name + "(");
        }
      }
    }
    words.removeIf(word -> !word.regionMatches(true, 0, typed.word(), 0, typed.word().length()));
    return words;
  }

  private static List<String> files(String typed) {
    String folder =
        typed.substring(0, Math.max(typed.lastIndexOf('/'), typed.lastIndexOf('\\')) + 1);
    try (Stream<Path> files = Files.list(FileNames.path(folder))) {
      return files
          .map(file -> folder + FileNames.name(file) + (Files.isDirectory(file) ? "/" : ""))
          .toList();
    } catch (IOException | InputException noSuchFolder) {
      return List.of();
    }
  }
}
