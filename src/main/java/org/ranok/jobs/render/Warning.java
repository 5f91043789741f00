package org.ranok.jobs.render;

import java.util.Optional;
import org.ranok.engine.voxel.ModelFunction;
import org.ranok.language.compile.ScriptFunction;
import org.ranok.language.syntax.Diagnostic;
import org.ranok.language.syntax.Span;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;

/**
 * A warning about the result of a job.
 *
 * @param script the name of the script
 * @param origin the place in the script where a value first stopped being finite, if one did
 */
public record Warning(String script, Message message, Optional<Span> origin) {
  /** Returns the warning for a point at which the value is undefined. */
  public static Warning undefinedAt(ScriptFunction function, double... point) {
    return undefined(
        function, point, Message.of("render.warning.undefined-value", Numbers.point(6, point)));
  }

  static Warning undefined(ScriptFunction function, double[] point, Message message) {
    ModelFunction model = function.model();
    return new Warning(
        function.program().name(),
        message,
        function.program().origin(model.formula().causeOfUndefined(model.point(point))));
  }

  public String render() {
    Message hint = Message.of("render.warning.origin-of-undefined");
    return origin.isPresent()
        ? Diagnostic.warning(origin.get(), message, hint).render()
        : Diagnostic.warningAt(script, message).text();
  }
}
