package org.ranok.jobs.service;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.ranok.geometry.Box;
import org.ranok.graphics.solid.Body;
import org.ranok.graphics.solid.BoxFinder;
import org.ranok.jobs.render.BoxChoice;
import org.ranok.language.compile.ScriptFunction;
import org.ranok.numerics.meshing.SolidMeasures;
import org.ranok.support.math.Rect;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;

/** Measures the body of a function of three arguments. */
public record MeasureSolid(ScriptFunction function, Rect rect, BoxChoice box) {
  public SolidMeasures run(Environment environment) {
    List<Message> notes = new ArrayList<>();
    SolidMeasures measures =
        SolidMeasures.of(
            function.model(),
            boxOf(function, rect, box, notes::add),
            environment.workers(),
            environment.progress());
    for (Message note : notes) {
      measures = measures.withNote(note);
    }
    return measures;
  }

  /** Tells the listener if the box may not hold all of the body. */
  static Box boxOf(
      ScriptFunction function, Rect rect, BoxChoice choice, Consumer<Message> listener) {
    if (function.axes().size() < 3) {
      throw new InputException(Message.of("service.measure-solid.plane"));
    }
    BoxFinder.Found found = choice.resolve(function, rect);
    if (new Body(function.model(), found.box()).isCutByBox()) {
      listener.accept(Message.of("service.measure-solid.cut", found.box().format()));
    } else if (!found.isProven()) {
      listener.accept(found.doubt());
    }
    return found.box();
  }
}
