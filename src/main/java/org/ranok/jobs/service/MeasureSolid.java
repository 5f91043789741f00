package org.ranok.jobs.service;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.ranok.engine.voxel.Sampling;
import org.ranok.geometry.Box;
import org.ranok.graphics.solid.Body;
import org.ranok.graphics.solid.BoxFinder;
import org.ranok.jobs.options.GivenOptions;
import org.ranok.jobs.options.GridOptions;
import org.ranok.jobs.options.Option;
import org.ranok.jobs.options.ViewOptions;
import org.ranok.jobs.render.BoxChoice;
import org.ranok.language.compile.ScriptFunction;
import org.ranok.numerics.meshing.SolidMeasures;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;

/** Measures the body of a function of three arguments. */
public record MeasureSolid(ScriptFunction function, Sampling sampling, BoxChoice box) {
  static final Option<BoxChoice> BOX =
      ViewOptions.BOX.withHelp("mesh.box").orElse(BoxChoice.RANGES_OR_AUTO);

  /** Builds the request from the options of {@link Measure#OPTIONS}. */
  public static MeasureSolid of(ScriptFunction function, GivenOptions given) {
    return new MeasureSolid(
        function, GridOptions.withRect(function.program().sampling(), given), given.get(BOX));
  }

  public SolidMeasures run(Environment environment) {
    List<Message> notes = new ArrayList<>();
    SolidMeasures measures =
        SolidMeasures.of(
            function.model(),
            boxOf(function, sampling, box, notes::add),
            environment.workers(),
            environment.progress());
    for (Message note : notes) {
      measures = measures.withNote(note);
    }
    return measures;
  }

  /** Returns the body's box, and tells the listener if that may not hold all of the body. */
  static Box boxOf(
      ScriptFunction function, Sampling sampling, BoxChoice choice, Consumer<Message> listener) {
    if (function.axes().size() < 3) {
      throw new InputException(Message.of("service.measure-solid.plane-shape"));
    }
    BoxFinder.Found found = choice.resolve(function, sampling);
    if (new Body(function.model(), found.box()).isCutByBox()) {
      listener.accept(Message.of("service.measure-solid.cut-body", found.box().format()));
    } else if (!found.isProven()) {
      listener.accept(found.doubt());
    }
    return found.box();
  }
}
