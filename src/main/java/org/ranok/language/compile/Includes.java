package org.ranok.language.compile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.ranok.language.syntax.Diagnostic;
import org.ranok.language.syntax.Parser;
import org.ranok.language.syntax.ScriptException;
import org.ranok.language.syntax.Source;
import org.ranok.language.syntax.Span;
import org.ranok.language.syntax.Statement;
import org.ranok.support.io.FileNames;
import org.ranok.support.io.InputFile;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;

/** Opens the files that INCLUDE names, and refuses a cycle. */
final class Includes {
  private record Parsed(Source source, List<Statement> statements) {}

  /** Each file counts as this many extra characters, so that empty files reach the limit too. */
  private static final int COST_PER_FILE = 100;

  private long characters;
  private final Compilation compilation;
  private final ForwardReferences forwardReferences;
  private final Source script;
  private final Map<Path, Parsed> parsedFiles = new HashMap<>();

  /** This maps the real path of each file being compiled to its name, outermost first. */
  private final Map<Path, String> open = new LinkedHashMap<>();

  Includes(Compilation compilation, ForwardReferences forwardReferences, Source script) {
    this.compilation = compilation;
    this.forwardReferences = forwardReferences;
    this.script = script;
  }

  /** Parses the included file, and passes its statements to the compiler. */
  void include(Statement.Include include, BiConsumer<List<Statement>, Source> compiler) {
    Span place = include.file().span();
    Path real;
    Parsed parsed;
    try {
      Path file =
          new Value.File(include.file().text(), place.source().folder())
              .find(compilation.host.files());
      real = realPath(file);
      refuseCycle(real, FileNames.name(file));
      parsed = parsedFiles.computeIfAbsent(real, key -> parse(file));
      // A file counts each time, since files that each include the next twice double the work.
      characters += parsed.source.text().length() + COST_PER_FILE;
      InputFile.checkSize(
          characters,
          Message.of("compile.include.whole-script").text(),
          InputFile.SCRIPT,
          Source.MAX_MEGABYTES);
    } catch (ScriptException tooManyErrors) {
      throw tooManyErrors;
    } catch (InputException e) {
      // Every name that the file would define is now missing too, and those errors would mislead.
      compilation.diagnostics.add(Diagnostic.error(place, e.message()));
      compilation.diagnostics.mute();
      return;
    }
    open.put(real, FileNames.name(real));
    compiler.accept(parsed.statements, parsed.source);
    open.remove(real);
  }

  private void refuseCycle(Path real, String name) {
    Path own = script.file();
    boolean isScript = own != null && Files.exists(own) && realPath(own).equals(real);
    if (isScript || open.containsKey(real)) {
      List<String> chain =
          new ArrayList<>(List.of(own == null ? script.name() : FileNames.name(own)));
      chain.addAll(open.values());
      chain.add(name);
      throw new InputException(Message.of("compile.include.cycle", String.join(" -> ", chain)));
    }
  }

  private Parsed parse(Path file) {
    Source source = Source.read(file);
    List<Statement> statements = Parser.script(source, compilation.diagnostics);
    forwardReferences.add(statements);
    return new Parsed(source, statements);
  }

  private static Path realPath(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException e) {
      throw InputException.cannotRead(file, e);
    }
  }
}
