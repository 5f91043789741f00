package org.ranok.differential;

import java.util.List;
import java.util.function.Consumer;
import org.ranok.jobs.service.Environment;
import org.ranok.support.concurrent.Workers;

/**
 * Runs one job on a script, and throws if its answer is not the judge's.
 *
 * @param period a check that repeats a job on a changed shape runs on one script in this many
 */
record Check(String job, Consumer<Script> test, int period) {
  /** The scripts run side by side, so each job has one thread. */
  static final Environment SERIAL = Environment.local().withWorkers(Workers.serial());

  static final Environment PARALLEL = Environment.local().withWorkers(Workers.of(3));

  static final List<Check> IN_THE_PLANE =
      List.of(
          new Check("render", RenderCheck::run),
          new Check("measure", MeasureCheck::againstSamples),
          new Check("measure moved", MeasureCheck::againstSimilarShape, 2),
          new Check("contour", LineCheck::contour),
          new Check("offset", LineCheck::offset),
          new Check("mark", MarkCheck::run),
          new Check("formula", FormulaCheck::run));

  static final List<Check> IN_SPACE =
      List.of(
          new Check("render --view solid", SolidViewCheck::run),
          new Check("mesh", MeshCheck::run),
          new Check("measure --solid", BodyCheck::volume),
          new Check("measure --solid moved", BodyCheck::movedVolume, 6),
          new Check("--box auto", BodyCheck::automaticBox),
          new Check("formula", FormulaCheck::run));

  Check(String job, Consumer<Script> test) {
    this(job, test, 1);
  }
}
