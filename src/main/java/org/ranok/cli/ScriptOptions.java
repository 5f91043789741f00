package org.ranok.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ranok.compile.Program;
import org.ranok.io.FileAccess;
import org.ranok.io.FileNames;
import org.ranok.io.InputFile;
import org.ranok.render.Programs;
import org.ranok.syntax.Diagnostic;
import org.ranok.syntax.Source;
import org.ranok.text.Text;
import picocli.CommandLine.Option;

/** The options of every command that reads a script. */
final class ScriptOptions {
  static final String STANDARD_INPUT = "-";

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Give a constant another value, or fix a third argument.")
  List<String> settings = new ArrayList<>();

  @Option(
      names = "--function",
      paramLabel = "NAME",
      description = "Use this FUNCTION in place of RETURN.")
  @Nullable String function;

  /** Shows the script's warnings. */
  Program load(String file, Streams streams, FileAccess folder) {
    Map<String, Double> values = values();
    Program program =
        file.equals(STANDARD_INPUT)
            ? Programs.compile(standardInput(streams), values, function, folder)
            : Programs.load(FileNames.path(file), values, function, folder);
    for (Diagnostic warning : program.warnings()) {
      streams.err().println(warning.render());
    }
    return program;
  }

  Map<String, Double> values() {
    Map<String, Double> values = new LinkedHashMap<>();
    for (String setting : settings) {
      int equals = setting.indexOf('=');
      if (equals <= 0) {
        throw new UsageException(
            "--set needs NAME=VALUE, as in --set r=0.5, not " + Text.quote(setting));
      }
      values.put(
          setting.substring(0, equals).strip(),
          OptionValues.numbers(
              "--set", setting.substring(equals + 1), "a number after the =", 1, 1)[0]);
    }
    return values;
  }

  private static Source standardInput(Streams streams) {
    byte[] bytes = InputFile.bytes(streams.in(), "stdin", "a script", Source.MAX_MEGABYTES);
    return new Source("stdin", Text.decode(bytes, "stdin"), Path.of(""));
  }
}
