package org.ranok.compile;

import java.util.Map;
import java.util.Optional;
import org.ranok.text.InputException;
import org.ranok.text.Message;

/**
 * What is asked of the compiler.
 *
 * @param values replace constants, and fix the arguments after the second
 * @param function stands in place of RETURN
 */
public record CompileOptions(
    Map<String, Double> values, Optional<String> function, Return returns) {
  public static final CompileOptions DEFAULT =
      new CompileOptions(Map.of(), Optional.empty(), Return.REQUIRED);

  /** Whether it is an error to have neither a RETURN nor a function in its place. */
  public enum Return {
    REQUIRED,
    OPTIONAL
  }

  public CompileOptions {
    if (!values.values().stream().allMatch(Double::isFinite)) {
      throw new InputException(Message.of("compile.compile-options.value-set-not-finite"));
    }
  }

  public CompileOptions withValues(Map<String, Double> others) {
    return new CompileOptions(others, function, returns);
  }

  public CompileOptions withFunction(String name) {
    return new CompileOptions(values, Optional.of(name), returns);
  }

  public CompileOptions withReturnOptional() {
    return new CompileOptions(values, function, Return.OPTIONAL);
  }
}
