package org.ranok.jobs.render;

import java.util.Optional;
import org.ranok.engine.voxel.ModelFunction;
import org.ranok.language.compile.ScriptFunction;
import org.ranok.language.syntax.Diagnostic;
import org.ranok.language.syntax.Span;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;

/**
 * What the user should know of an answer.
 *
 * @param script the name of the script
 * @param origin where in it a value first ceased to be finite, if that is the matter
 */
public record Warning(String script, Message message, Optional<Span> origin) {
  /** For a point at which the value is undefined. */
  public static Warning undefinedAt(ScriptFunction function, double... point) {
    return undefined(
        function, point, Message.of("render.warning.value-undefined", Numbers.point(6, point)));
  }

  static Warning undefined(ScriptFunction function, double[] point, Message message) {
    ModelFunction model = function.model();
    return new Warning(
        function.program().name(),
        message,
        function.program().origin(model.formula().causeOfUndefined(model.point(point))));
  }

  public String render() {
    return origin
        .map(
            span ->
                Diagnostic.warning(
                        span, message, Message.of("render.warning.result-first-stops-being"))
                    .render())
        .orElse(Diagnostic.warningAt(script, message).text());
  }
}
