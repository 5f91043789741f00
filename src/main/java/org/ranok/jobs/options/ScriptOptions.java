package org.ranok.jobs.options;

import java.util.List;
import java.util.Map;
import org.ranok.language.compile.CompileOptions;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.OptionValues;
import org.ranok.support.text.Text;

/** The options of every job that compiles a script. */
public final class ScriptOptions {
  public static final Option<Map.Entry<String, Double>> SET =
      Option.of("set", "NAME=VALUE", "script-options.settings", ScriptOptions::setting)
          .repeating(Option.Repeats.EACH);
  public static final Option<String> FUNCTION =
      Option.text("function", "NAME", "script-options.function");
  public static final List<Option<?>> ALL = List.of(SET, FUNCTION);

  private ScriptOptions() {}

  public static CompileOptions of(GivenOptions given) {
    CompileOptions options = CompileOptions.DEFAULT;
    for (Map.Entry<String, Double> setting : given.all(SET)) {
      options = options.withValue(setting.getKey(), setting.getValue());
    }
    return given.find(FUNCTION).map(options::withFunction).orElse(options);
  }

  private static Map.Entry<String, Double> setting(String text) {
    int equals = text.indexOf('=');
    if (equals <= 0) {
      throw new InputException(Message.of("options.form.setting", Text.quote(text)));
    }
    String value = text.substring(equals + 1);
    double number = OptionValues.numbers(value, 1, 1, Message.of("options.form.value"))[0];
    return Map.entry(text.substring(0, equals).strip(), number);
  }
}
