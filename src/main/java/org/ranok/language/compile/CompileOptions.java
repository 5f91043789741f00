package org.ranok.language.compile;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;

/**
 * The options of one compilation.
 *
 * @param values replace constants, and fix the third and later arguments, which choose a slice
 * @param function names the definition that is the model in place of RETURN
 * @param needsReturn makes it an error to have neither a RETURN nor a function in its place
 * @param keepsNames keeps each definition as a named node, which a printed formula needs
 */
public record CompileOptions(
    Map<String, Double> values,
    Optional<String> function,
    boolean needsReturn,
    boolean keepsNames) {
  public static final CompileOptions DEFAULT =
      new CompileOptions(Map.of(), Optional.empty(), true, false);

  public CompileOptions {
    if (!values.values().stream().allMatch(Double::isFinite)) {
      throw new InputException(Message.of("compile.override.not-finite"));
    }
  }

  public CompileOptions withValues(Map<String, Double> others) {
    return new CompileOptions(others, function, needsReturn, keepsNames);
  }

  public CompileOptions withFunction(String name) {
    return new CompileOptions(values, Optional.of(name), needsReturn, keepsNames);
  }

  public CompileOptions withReturnOptional() {
    return new CompileOptions(values, function, false, keepsNames);
  }

  public CompileOptions withNamesKept() {
    return new CompileOptions(values, function, needsReturn, true);
  }

  public CompileOptions withValue(String name, double value) {
    Map<String, Double> more = new LinkedHashMap<>(values);
    more.put(name, value);
    return withValues(more);
  }
}
