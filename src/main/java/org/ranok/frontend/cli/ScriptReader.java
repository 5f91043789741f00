package org.ranok.frontend.cli;

import org.ranok.jobs.options.GivenOptions;
import org.ranok.jobs.options.ScriptOptions;
import org.ranok.jobs.service.Compile;
import org.ranok.jobs.service.Environment;
import org.ranok.jobs.service.Load;
import org.ranok.language.compile.CompileOptions;
import org.ranok.language.compile.Program;
import org.ranok.language.syntax.Source;
import org.ranok.support.io.FileNames;
import org.ranok.support.io.InputFile;

/** Reads a command's script from a file or standard input, and shows its warnings. */
record ScriptReader(CompileOptions options, Streams streams) {
  static final String STANDARD_INPUT = "-";

  ScriptReader(GivenOptions given, Streams streams) {
    this(ScriptOptions.of(given), streams);
  }

  Program load(String file, Environment environment) {
    Program program =
        streams.withProgress(
            file,
            environment,
            shown ->
                file.equals(STANDARD_INPUT)
                    ? new Compile(standardInput(), options).run(shown).program()
                    : new Load(FileNames.path(file), options).run(shown));
    streams.show(program.warnings());
    return program;
  }

  /** Finds the errors and warnings without solving the script's boundary value problems. */
  void check(String file, Environment environment) {
    streams.show(
        file.equals(STANDARD_INPUT)
            ? new Compile(standardInput(), options).check(environment).warnings()
            : new Load(FileNames.path(file), options).check(environment));
  }

  private Source standardInput() {
    byte[] bytes = InputFile.bytes(streams.in(), "stdin", InputFile.SCRIPT, Source.MAX_MEGABYTES);
    return Source.decode(bytes, "stdin", streams.inputCodePage());
  }
}
