package org.ranok.frontend.repl;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ranok.engine.voxel.Sampling;
import org.ranok.formats.mesh.MeshFormat;
import org.ranok.graphics.picture.Overlay;
import org.ranok.jobs.options.GivenOptions;
import org.ranok.jobs.render.View;
import org.ranok.jobs.service.Contour;
import org.ranok.jobs.service.Descend;
import org.ranok.jobs.service.MakeMesh;
import org.ranok.jobs.service.Measure;
import org.ranok.jobs.service.MeasureSolid;
import org.ranok.language.compile.ScriptFunction;
import org.ranok.numerics.analysis.Contours;
import org.ranok.numerics.analysis.GradientPath;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;
import org.ranok.support.text.Report;

/** The REPL's commands that compute contours, measurements, meshes and gradient paths. */
record GeometryCommands(Repl repl) {
  void contour(String typed) {
    TypedOptions options = new TypedOptions(typed, Contour.OPTIONS);
    if (!options.rest.isEmpty()) {
      options.assume(
          Contour.LEVELS,
          list(options.rest, 1, Integer.MAX_VALUE, Message.of("repl.form.contour")));
    }
    Contour request = Contour.of(function(), options.given(repl));
    Contours contours = repl.withProgress("contour", request::run);
    draw(request.function(), request.sampling(), width -> Overlay.ofLines(contours.lines(), width));
    print(contours.report());
  }

  void measure(String typed) {
    TypedOptions options = new TypedOptions(typed, Measure.OPTIONS);
    if (options.rest.equalsIgnoreCase("solid")) {
      options.assume(Measure.SOLID, "true");
    } else if (!options.rest.isEmpty()) {
      throw new InputException(Message.of("repl.usage", ":measure [solid]"));
    }
    GivenOptions given = options.given(repl);
    print(
        given.get(Measure.SOLID)
            ? repl.withProgress("measure", MeasureSolid.of(function(), given)::run).report()
            : repl.withProgress("measure", Measure.of(function(), given)::run).report());
  }

  void mesh(String typed) {
    TypedOptions options = new TypedOptions(typed, MakeMesh.OPTIONS);
    Matcher parts =
        Pattern.compile("(.+?)(?:\\s+(\\d{1,9})(?:\\s+(\\S+))?)?").matcher(options.rest);
    if (!parts.matches()) {
      throw new InputException(Message.of("repl.usage", ":mesh file [N] [H]"));
    }
    options.assume(MakeMesh.CELLS, parts.group(2));
    options.assume(MakeMesh.EXTRUDE, parts.group(3));
    Path file = Commands.file(parts.group(1));
    MakeMesh request = MakeMesh.of(function(), MeshFormat.of(file), options.given(repl));
    print(repl.withProgress("mesh", environment -> request.writeTo(file, environment)).report());
    repl.note(Message.of("repl.wrote", file));
  }

  void descend(String typed) {
    TypedOptions options = new TypedOptions(typed, Descend.OPTIONS);
    String start = options.rest;
    if (start.toLowerCase(Locale.ROOT).endsWith(" up")) {
      options.assume(Descend.UP, "true");
      start = start.substring(0, start.length() - " up".length());
    }
    if (!options.has(Descend.FROM)) {
      options.assume(Descend.FROM, list(start, 2, 2, Message.of("repl.form.point", ":descend")));
    }
    Descend request = Descend.of(function(), options.given(repl));
    GradientPath path = request.run();
    draw(
        request.function(),
        request.sampling(),
        width -> Overlay.ofPath(path.points(), path.value(), width));
    print(path.report(request.sampling().rect()));
  }

  private ScriptFunction function() {
    return repl.workspace.withResult().program().function();
  }

  /** Rewrites numbers that spaces may separate as the comma-separated list of an option. */
  private static String list(String typed, int min, int max, Message form) {
    return Arrays.stream(Commands.numbers(typed, min, max, form))
        .mapToObj(Numbers::exact)
        .collect(Collectors.joining(","));
  }

  private void print(Report report) {
    repl.printResults(
        () -> {
          report.translatedTable().forEach(repl.out::println);
          report.notes().forEach(repl.out::println);
        });
  }

  private void draw(
      ScriptFunction function, Sampling sampling, DoubleFunction<List<Overlay.Stroke>> strokes) {
    repl.screen.drawWithLines(
        function, sampling, repl.shown.view() == View.FIELD ? View.FIELD : View.SHADE, strokes);
  }
}
