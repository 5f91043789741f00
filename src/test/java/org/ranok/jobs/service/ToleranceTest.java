package org.ranok.jobs.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ranok.support.text.InputException;

/** The error allowed in an equidistant, as it is typed. */
class ToleranceTest {
  @ParameterizedTest
  @CsvSource({"5%, 10", "'5% ', 10", "'5 %', 10", "5, 5", "2km, 2000", "5km%, 10"})
  void aPercentageIsOfTheDistance(String typed, double allowedAt200) {
    assertThat(Tolerance.parse(typed).at(200)).isCloseTo(allowedAt200, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"%5", "1%0", "5%%", "%", "", "0%"})
  void anythingElseIsRefused(String typed) {
    assertThatThrownBy(() -> Tolerance.parse(typed)).isInstanceOf(InputException.class);
  }
}
