package org.ranok.frontend.cli;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Language;
import org.ranok.support.text.Message;
import org.ranok.support.text.OptionValues;
import org.ranok.support.text.Text;
import picocli.CommandLine.Option;

/** A command, whose options picocli fills in. */
abstract class Subcommand {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      descriptionKey = "subcommand.help")
  boolean help;

  @Option(names = "--debug", descriptionKey = "subcommand.debug")
  boolean debug;

  /**
   * The one that was asked for, if any. {@link LanguageChoice} reads it, before the other options.
   */
  @Option(names = "--lang", paramLabel = "en|ru", descriptionKey = "subcommand.lang")
  @Nullable Language language;

  /** Returns the exit status. */
  abstract int run(Streams streams);

  /** Runs a check of the options: an error in it is a usage error, not an error in the input. */
  static <T> T checked(Supplier<T> options) {
    try {
      return options.get();
    } catch (InputException e) {
      throw new UsageException(e.message());
    }
  }

  /** The value of an option that is one number, of which {@code form} tells. */
  static double number(String typed, Message form) {
    return checked(() -> OptionValues.numbers(typed, 1, 1, form)[0]);
  }

  /**
   * Reads the lists of a repeated option as one. Version 1.0 read only the last list, so that one
   * still counts, with a warning, where they cannot be read together.
   */
  static <T> T addedUp(
      String option, List<String> lists, Streams streams, Function<String, T> reader) {
    try {
      return reader.apply(String.join(",", lists));
    } catch (InputException together) {
      String last = lists.get(lists.size() - 1);
      try {
        T value = reader.apply(last);
        streams.warn(
            Message.of(
                "cli.subcommand.only-last-counts", option, Text.quote(last), together.message()));
        return value;
      } catch (InputException alone) {
        throw new UsageException(Message.of("text.place.file", option, alone.message()));
      }
    }
  }

  static void checkRange(String option, int value, int min, int max) {
    if (value < min || value > max) {
      throw new UsageException(
          Message.of("cli.subcommand.needs-number-from-limit", option, min, max, value));
    }
  }

  /** Does the work for each file, going on after a failure; returns the worst status. */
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
