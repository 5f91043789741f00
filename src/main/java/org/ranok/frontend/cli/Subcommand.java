package org.ranok.frontend.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ranok.jobs.options.GivenOptions;
import org.ranok.jobs.options.Option;
import org.ranok.jobs.options.OptionException;
import org.ranok.jobs.options.OptionWords;
import org.ranok.jobs.service.Environment;
import org.ranok.support.concurrent.TimeLimit;
import org.ranok.support.concurrent.Workers;
import org.ranok.support.io.FileNames;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.OptionValues;
import org.ranok.support.text.Text;

/** One command of the command line, with its operands, its options and the code that runs it. */
abstract class Subcommand {
  static final Option<Boolean> HELP = Option.flag("help", "subcommand.help");
  static final Option<Boolean> DEBUG = Option.flag("debug", "subcommand.debug");
  static final Option<String> LANGUAGE = Option.text("lang", "en|ru", "subcommand.lang");
  static final Option<Integer> THREADS =
      Option.whole("threads", "grid-options.threads", 1, Workers.MAX_THREADS);

  /** An argument that is not an option, such as a file's name. */
  record Operand(String label, String helpKey, boolean isRequired, boolean mayRepeat) {
    static Operand one(String label, String helpKey) {
      return new Operand(label, helpKey, /* isRequired= */ true, /* mayRepeat= */ false);
    }

    Operand optional() {
      return new Operand(label, helpKey, /* isRequired= */ false, mayRepeat);
    }

    Operand repeated() {
      return new Operand(label, helpKey, isRequired, /* mayRepeat= */ true);
    }
  }

  final List<Operand> operands;
  final List<Option<?>> options;

  Subcommand(List<Operand> operands, List<Option<?>> own) {
    this.operands = operands;
    options = Option.table(List.of(HELP, DEBUG, LANGUAGE), own);
  }

  Subcommand(Operand operand, List<Option<?>> own) {
    this(List.of(operand), own);
  }

  /** Runs the command on its operands, which are {@code words}, and returns the exit status. */
  abstract int run(List<String> words, GivenOptions given, Streams streams);

  final GivenOptions read(OptionWords words) {
    List<String> required = new ArrayList<>();
    int maxCount = operands.size();
    for (Operand operand : operands) {
      if (operand.isRequired) {
        required.add(operand.label);
      }
      if (operand.mayRepeat) {
        maxCount = Integer.MAX_VALUE;
      }
    }
    return words.given(required, maxCount);
  }

  static Environment environment(GivenOptions given) {
    Environment local = Environment.local();
    return given.has(THREADS) ? local.withWorkers(Workers.of(given.get(THREADS))) : local;
  }

  /** Refuses an output with another extension, so a mistyped name cannot replace a script. */
  static void checkExtension(String option, @Nullable Path file, String... extensions) {
    if (file != null && !List.of(extensions).contains(FileNames.extension(file))) {
      throw new OptionException(Message.of("cli.wrong-extension", option, extensions[0]));
    }
  }

  /** Returns the option that limits the seconds for each script. */
  static Option<TimeLimit> timeout(String helpKey, TimeLimit otherwise) {
    return Option.of("timeout", "S", helpKey, Subcommand::timeLimit).orElse(otherwise);
  }

  private static TimeLimit timeLimit(String text) {
    Message form = Message.of("options.form.seconds");
    double seconds = OptionValues.numbers(text, 1, 1, form)[0];
    if (seconds <= 0) {
      throw new InputException(Message.of("text.option-values.numbers", form, Text.quote(text)));
    }
    return new TimeLimit(Duration.ofMillis((long) Math.ceil(1000 * seconds)));
  }

  /** Does the work for each file, even after one has failed, and returns the worst status. */
  static <T> int forEach(List<T> files, Streams streams, Consumer<T> work) {
    int status = 0;
    for (T file : files) {
      try {
        work.accept(file);
      } catch (InputException | OutOfMemoryError e) {
        status = streams.report(e);
      }
    }
    return status;
  }
}
