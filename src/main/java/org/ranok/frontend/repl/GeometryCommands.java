package org.ranok.frontend.repl;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ranok.formats.mesh.MeshFormat;
import org.ranok.geometry.Point;
import org.ranok.graphics.picture.Overlay;
import org.ranok.jobs.render.BoxChoice;
import org.ranok.jobs.render.View;
import org.ranok.jobs.service.Contour;
import org.ranok.jobs.service.Descend;
import org.ranok.jobs.service.MakeMesh;
import org.ranok.jobs.service.Measure;
import org.ranok.jobs.service.MeasureSolid;
import org.ranok.language.compile.Program;
import org.ranok.numerics.analysis.Contours;
import org.ranok.numerics.analysis.GradientPath;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Report;

/** The commands that take geometry and numbers out of the model. */
record GeometryCommands(Repl repl) {
  void contour(String rest) {
    double[] levels =
        rest.isEmpty()
            ? new double[0]
            : Commands.numbers(rest, 1, Integer.MAX_VALUE, Message.of("repl.form.contour"));
    Program program = repl.workspace.withResult().program();
    Contours contours =
        repl.withProgress(
            "contour", new Contour(program.function(), program.sampling(), levels)::run);
    draw(program, width -> Overlay.ofLines(contours.lines(), width));
    print(contours.report());
  }

  void measure(String rest) {
    Program program = repl.workspace.withResult().program();
    if (!rest.isEmpty() && !rest.equalsIgnoreCase("solid")) {
      throw new InputException(Message.of("repl.written", ":measure [solid]"));
    }
    print(
        rest.isEmpty()
            ? repl.withProgress("measure", new Measure(program.function(), program.sampling())::run)
                .report()
            : repl.withProgress(
                    "measure",
                    new MeasureSolid(
                            program.function(), program.sampling().rect(), BoxChoice.RANGES_OR_AUTO)
                        ::run)
                .report());
  }

  void mesh(String rest) {
    Matcher parts = Pattern.compile("(.+?)(?:\\s+(\\d{1,9})(?:\\s+(\\S+))?)?").matcher(rest);
    if (!parts.matches()) {
      throw new InputException(Message.of("repl.written", ":mesh file [N] [H]"));
    }
    Path file = Commands.file(parts.group(1));
    MakeMesh request =
        new MakeMesh(
            repl.workspace.withResult().program().function(),
            BoxChoice.RANGES_OR_AUTO,
            parts.group(2) == null ? MakeMesh.DEFAULT_CELLS : Integer.parseInt(parts.group(2)),
            parts.group(3) == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(
                    Commands.numbers(parts.group(3), 1, 1, ":mesh file [N] [H]")[0]),
            MeshFormat.of(file));
    print(repl.withProgress("mesh", environment -> request.writeTo(file, environment)).report());
    repl.note(Message.of("repl.wrote", file));
  }

  void descend(String rest) {
    boolean up = rest.toLowerCase(Locale.ROOT).endsWith(" up");
    double[] start =
        Commands.numbers(
            up ? rest.substring(0, rest.length() - " up".length()) : rest,
            2,
            2,
            Message.of("repl.form.point", ":descend"));
    Program program = repl.workspace.withResult().program();
    GradientPath path =
        new Descend(
                program.function(),
                program.sampling(),
                new Point(start[0], start[1]),
                up ? GradientPath.Direction.UP : GradientPath.Direction.DOWN)
            .run();
    draw(program, width -> Overlay.ofPath(path.points(), path.value(), width));
    print(path.report(program.sampling().rect()));
  }

  private void print(Report report) {
    repl.printResults(
        () -> {
          report.translatedTable().forEach(repl.out::println);
          report.notes().forEach(repl.out::println);
        });
  }

  private void draw(Program program, DoubleFunction<List<Overlay.Stroke>> strokes) {
    repl.screen.drawWithLines(
        program.function(), repl.shown.view() == View.FIELD ? View.FIELD : View.SHADE, strokes);
  }
}
