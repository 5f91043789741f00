package org.ranok.support.io;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a reader that needs a part of Java which browsers lack. In a published site the method
 * refuses the format by name.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface NotInBrowser {
  /** The format's name. */
  String value();
}
