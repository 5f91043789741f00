package org.ranok.frontend.cli;

import static org.ranok.support.text.OptionValues.choice;
import static org.ranok.support.text.OptionValues.numbers;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Stack;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ranok.engine.graph.Argument;
import org.ranok.engine.voxel.ImageSize;
import org.ranok.engine.voxel.Voxelizer.Approximation;
import org.ranok.geometry.Point;
import org.ranok.geometry.offset.Side;
import org.ranok.jobs.render.BoxChoice;
import org.ranok.jobs.render.View;
import org.ranok.jobs.service.Length;
import org.ranok.jobs.service.LineFile;
import org.ranok.jobs.service.Tolerance;
import org.ranok.language.formula.TargetLanguage;
import org.ranok.numerics.analysis.Contours;
import org.ranok.support.concurrent.TimeLimit;
import org.ranok.support.io.FileNames;
import org.ranok.support.math.Rect;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Text;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Reads the values of options into their types. picocli adds the option's name to an error. */
final class Converters {
  /** A Russian keyboard gives a Cyrillic х. */
  private static final String SIZE = "(\\d{1,18})[xXхХ×](\\d{1,18})";

  /** Of one --at. */
  record Coordinates(double[] values) {}

  /** Of one --set. */
  record Setting(String name, double value) {}

  /** The direction of a mesh's rays. */
  enum RayAxis {
    X(0),
    Y(1),
    Z(2);
    final int index;

    RayAxis(int index) {
      this.index = index;
    }
  }

  private Converters() {}

  /** For the types that a command's options have: a lambda for every type would slow each start. */
  static void register(CommandLine command) {
    for (CommandLine.Model.ArgSpec option : command.getCommandSpec().args()) {
      Class<?> type = option.auxiliaryTypes()[0];
      if (type == Path.class || type.getName().startsWith("org.ranok.")) {
        register(command, type);
      }
    }
  }

  private static <T> void register(CommandLine command, Class<T> type) {
    command.registerConverter(type, text -> type.cast(convert(type, text)));
  }

  private static Object convert(Class<?> type, String text) {
    return switch (type.getSimpleName()) {
      case "Path" -> FileNames.path(text);
      case "LineFile" -> new LineFile(FileNames.path(text));
      case "View" -> View.named(text);
      case "Length" -> Length.parse(text);
      case "Tolerance" -> Tolerance.parse(text);
      case "TargetLanguage" -> choice(TargetLanguage.values(), text);
      case "Side" -> choice(Side.values(), text);
      case "RayAxis" -> choice(RayAxis.values(), text);
      case "Approximation" -> choice(Approximation.values(), text);
      case "Setting" -> setting(text);
      case "ImageSize" -> size(text);
      case "Point" -> point(text);
      case "Rect" -> rect(text);
      case "BoxChoice" -> BoxChoice.parse(text);
      case "TimeLimit" -> timeLimit(text);

      default -> throw new IllegalArgumentException(type.getName());
    };
  }

  /** Returns the words that an option accepts, if it has a fixed set of them. */
  static List<String> spellings(CommandLine.Model.OptionSpec option) {
    Class<?> type = option.auxiliaryTypes()[0];
    if (type == View.class) {
      return Arrays.stream(View.values()).map(View::label).toList();
    }
    // A label such as en|ru or auto|a,b,... lists words, and perhaps a form of numbers.
    if (option.paramLabel().contains("|")) {
      return Arrays.stream(option.paramLabel().split("\\|"))
          .filter(word -> word.matches("[a-z0-9]+"))
          .toList();
    }
    return type.isEnum()
        ? Arrays.stream(type.getEnumConstants())
            .map(each -> ((Enum<?>) each).name().toLowerCase(Locale.ROOT))
            .toList()
        : List.of();
  }

  /** Takes one word and all further ones that are lists of numbers, negative ones too. */
  static final class Points implements CommandLine.IParameterConsumer {
    @Override
    @SuppressWarnings("JdkObsolete") // picocli's interface has a Stack
    public void consumeParameters(
        Stack<String> words,
        CommandLine.Model.ArgSpec option,
        CommandLine.Model.CommandSpec command) {
      List<Coordinates> points = option.getValue();
      do {
        String word = words.isEmpty() ? "" : words.pop();
        try {
          points.add(
              new Coordinates(
                  numbers(word, 2, Argument.MAX_COUNT, Message.of("cli.form.coordinates"))));
        } catch (InputException e) {
          throw new ParameterException(command.commandLine(), e.getMessage(), e, option, word);
        }
      } while (!words.isEmpty() && words.peek().matches("[-+.\\deE]+,[-+.,\\deE]*"));
    }
  }

  static double[] levels(String text) {
    return numbers(
        text, 1, Contours.MAX_LEVELS, Message.of("cli.form.levels", Contours.MAX_LEVELS));
  }

  private static Point point(String text) {
    double[] xy = numbers(text, 2, 2, Message.of("cli.form.point"));
    return new Point(xy[0], xy[1]);
  }

  private static TimeLimit timeLimit(String text) {
    Message form = Message.of("cli.converters.seconds");
    double seconds = numbers(text, 1, 1, form)[0];
    if (seconds <= 0) {
      throw new InputException(Message.of("text.option-values.numbers", form, Text.quote(text)));
    }
    return new TimeLimit(Duration.ofMillis((long) Math.ceil(1000 * seconds)));
  }

  private static Rect rect(String text) {
    double[] corners = numbers(text, 4, 4, Message.of("cli.form.rect"));
    return Rect.ofCorners(corners[0], corners[1], corners[2], corners[3]);
  }

  private static ImageSize size(String text) {
    Matcher sides = Pattern.compile(SIZE).matcher(text);
    if (!sides.matches()) {
      throw new InputException(Message.of("cli.form.size", Text.quote(text)));
    }
    return ImageSize.of(Double.parseDouble(sides.group(1)), Double.parseDouble(sides.group(2)));
  }

  private static Setting setting(String text) {
    int equals = text.indexOf('=');
    if (equals <= 0) {
      throw new InputException(Message.of("cli.form.setting", Text.quote(text)));
    }
    return new Setting(
        text.substring(0, equals).strip(),
        numbers(text.substring(equals + 1), 1, 1, Message.of("cli.form.value"))[0]);
  }
}
