package org.ranok.jobs.testing;

import java.util.List;
import java.util.Locale;
import org.ranok.formats.Xml;
import org.ranok.jobs.testing.TestResult.Outcome;
import org.ranok.support.io.OutputFile;

/** Test results as JUnit XML, which CI systems show. */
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
            xml.open(
                "testcase",
                "classname",
                "ranok",
                "name",
                result.script().toString(),
                "time",
                String.format(Locale.ROOT, "%.3f", result.seconds()));
            if (!result.reasons().isEmpty()) {
              String reasons = String.join("\n", result.reasons());
              xml.open(
                      result.outcome() == Outcome.FAILED ? "failure" : "skipped",
                      "message",
                      reasons.lines().findFirst().orElse(""))
                  .text(reasons)
                  .end();
            }
            xml.end();
          }
          xml.end();
        });
  }
}
