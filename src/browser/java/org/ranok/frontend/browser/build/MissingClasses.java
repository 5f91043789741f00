package org.ranok.frontend.browser.build;

import org.teavm.extension.spi.substitution.SimpleSubstitutionPolicy;
import org.teavm.extension.spi.substitution.SubstitutionSink;

/** Makes TeaVM look for the JDK classes it lacks in {@code org.ranok.frontend.browser.jdk}. */
public final class MissingClasses extends SimpleSubstitutionPolicy {
  @Override
  public void contribute(SubstitutionSink sink) {
    sink.substitutePackage("java", "org.ranok.frontend.browser.jdk");
  }
}
