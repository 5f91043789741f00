package org.ranok.differential;

import java.util.Arrays;
import java.util.stream.Collectors;

/** A job's answer differs from that of the judge. */
final class Disagreement extends AssertionError {
  private static final long serialVersionUID = 1L;

  /** What differs, in words that are the same for every script. */
  final String kind;

  Disagreement(String kind, Object... details) {
    super(
        kind
            + ": "
            + Arrays.stream(details)
                .map(each -> each instanceof double[] point ? Arrays.toString(point) : "" + each)
                .collect(Collectors.joining(" ")));
    this.kind = kind;
  }
}
