package org.ranok.frontend.browser.build;

import org.teavm.extension.spi.substitution.SimpleSubstitutionPolicy;
import org.teavm.extension.spi.substitution.SubstitutionSink;

/**
 * Where TeaVM's library lacks a class of the JDK, it takes the one of that name in {@code
 * org.ranok.frontend.browser.jdk}.
 */
public final class MissingClasses extends SimpleSubstitutionPolicy {
  @Override
  public void contribute(SubstitutionSink sink) {
    sink.substitutePackage("java", "org.ranok.frontend.browser.jdk");
  }
}
