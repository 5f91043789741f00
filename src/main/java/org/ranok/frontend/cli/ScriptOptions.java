package org.ranok.frontend.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ranok.jobs.service.Compile;
import org.ranok.jobs.service.Environment;
import org.ranok.jobs.service.Load;
import org.ranok.language.compile.CompileOptions;
import org.ranok.language.compile.Program;
import org.ranok.language.syntax.Diagnostic;
import org.ranok.language.syntax.Source;
import org.ranok.support.concurrent.ProgressBar;
import org.ranok.support.io.FileNames;
import org.ranok.support.io.InputFile;
import picocli.CommandLine.Option;

/** The options of every command that reads a script. */
final class ScriptOptions {
  static final String STANDARD_INPUT = "-";

  @Option(names = "--set", paramLabel = "NAME=VALUE", descriptionKey = "script-options.settings")
  List<Converters.Setting> settings = new ArrayList<>();

  @Option(names = "--function", paramLabel = "NAME", descriptionKey = "script-options.function")
  @Nullable String function;

  /** Shows the script's warnings. */
  Program load(String file, Streams streams, Environment environment) {
    return load(file, options(), streams, environment);
  }

  static Program load(
      String file, CompileOptions options, Streams streams, Environment environment) {
    Program program;
    try (ProgressBar bar = streams.progressBar(file)) {
      Environment shown = environment.withProgress(bar);
      program =
          file.equals(STANDARD_INPUT)
              ? new Compile(standardInput(streams), options).run(shown).program()
              : new Load(FileNames.path(file), options).run(shown);
    }
    for (Diagnostic warning : program.warnings()) {
      streams.err().println(warning.render());
    }
    return program;
  }

  /** Shows the script's warnings, and solves none of its problems. */
  static void check(String file, CompileOptions options, Streams streams) {
    Environment environment = Environment.local();
    List<Diagnostic> warnings =
        file.equals(STANDARD_INPUT)
            ? new Compile(standardInput(streams), options).check(environment).warnings()
            : new Load(FileNames.path(file), options).check(environment);
    warnings.forEach(warning -> streams.err().println(warning.render()));
  }

  CompileOptions options() {
    return function == null ? optionsOf(settings) : optionsOf(settings).withFunction(function);
  }

  static CompileOptions optionsOf(List<Converters.Setting> settings) {
    Map<String, Double> values = new LinkedHashMap<>();
    for (Converters.Setting setting : settings) {
      values.put(setting.name(), setting.value());
    }
    return CompileOptions.DEFAULT.withValues(values);
  }

  private static Source standardInput(Streams streams) {
    byte[] bytes = InputFile.bytes(streams.in(), "stdin", InputFile.SCRIPT, Source.MAX_MEGABYTES);
    return Source.decode(bytes, "stdin", streams.inputCodePage());
  }
}
