package org.ranok.language.compile;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;

/**
 * What is asked of the compiler.
 *
 * @param values replace constants, and fix the arguments after the second
 * @param function stands in place of RETURN
 */
public record CompileOptions(
    Map<String, Double> values, Optional<String> function, Return returns, Purpose purpose) {
  public static final CompileOptions DEFAULT =
      new CompileOptions(Map.of(), Optional.empty(), Return.REQUIRED, Purpose.EVALUATION);

  /** Whether it is an error to have neither a RETURN nor a function in its place. */
  public enum Return {
    REQUIRED,
    OPTIONAL
  }

  /** What the graph is built for. */
  public enum Purpose {
    EVALUATION,
    /** Only its diagnostics are wanted, so problems are solved only if a number is needed. */
    CHECKING,
    /** It keeps the names of its parts, spells curves out, and reads no files. */
    PRINTING,
    /** It follows curves more closely, so that an arc has the area of its circle. */
    MARKING
  }

  public CompileOptions {
    if (!values.values().stream().allMatch(Double::isFinite)) {
      throw new InputException(Message.of("compile.compile-options.value-set-not-finite"));
    }
  }

  public CompileOptions withValues(Map<String, Double> others) {
    return new CompileOptions(others, function, returns, purpose);
  }

  public CompileOptions withFunction(String name) {
    return new CompileOptions(values, Optional.of(name), returns, purpose);
  }

  public CompileOptions withReturnOptional() {
    return new CompileOptions(values, function, Return.OPTIONAL, purpose);
  }

  public CompileOptions withPurpose(Purpose other) {
    return new CompileOptions(values, function, returns, other);
  }

  public CompileOptions withValue(String name, double value) {
    Map<String, Double> more = new LinkedHashMap<>(values);
    more.put(name, value);
    return withValues(more);
  }
}
