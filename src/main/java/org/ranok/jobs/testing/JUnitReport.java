package org.ranok.jobs.testing;

import java.util.List;
import java.util.Locale;
import org.ranok.formats.Xml;
import org.ranok.jobs.testing.TestResult.Outcome;
import org.ranok.support.io.OutputFile;

/** Writes test results as JUnit XML, which CI systems can show. */
public final class JUnitReport {
  private JUnitReport() {}

  public static OutputFile.Content of(List<TestResult> results) {
    return Xml.document(
        xml -> {
          xml.open(
              "testsuite",
              "name",
              "ranok",
              "tests",
              "" + results.size(),
              "errors",
              "0",
              "failures",
              "" + TestResult.count(results, Outcome.FAILED),
              "skipped",
              "" + TestResult.count(results, Outcome.SKIPPED));
          for (TestResult result : results) {
            String name = result.script().toString();
            String time = String.format(Locale.ROOT, "%.3f", result.seconds());
            xml.open("testcase", "classname", "ranok", "name", name, "time", time);
            if (!result.reasons().isEmpty()) {
              String reasons = String.join("\n", result.reasons());
              String tag = result.outcome() == Outcome.FAILED ? "failure" : "skipped";
              xml.open(tag, "message", reasons.lines().findFirst().orElse("")).text(reasons).end();
            }
            xml.end();
          }
          xml.end();
        });
  }
}
