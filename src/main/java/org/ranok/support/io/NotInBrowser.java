package org.ranok.support.io;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a file reader that needs a part of Java which browsers lack. In a published site the method
 * is replaced by an error that names the format.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface NotInBrowser {
  /** Returns the name of the format. */
  String value();
}
