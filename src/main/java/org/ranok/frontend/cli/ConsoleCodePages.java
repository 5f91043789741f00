package org.ranok.frontend.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.ranok.support.text.TextEncoding;

/**
 * The encodings of the standard streams. A Windows console has a code page of its own, and each
 * stream may lead to it or not; everything else gets UTF-8.
 *
 * @param properties the system properties
 * @param isInteractive whether both standard input and standard output lead to a terminal
 */
record ConsoleCodePages(Properties properties, boolean isInteractive) {
  /** Returns the encoding of a stream, which is "stdout" or "stderr". */
  Charset of(String stream) {
    String page = consolePage(stream);
    return page == null ? UTF_8 : Charset.forName(page);
  }

  /** Guesses the code page of piped text. On Windows, echo writes in that of the console. */
  String ofInput() {
    String page = consolePage("stderr");
    if (page == null) {
      page = consolePage("stdout");
    }
    return page == null ? TextEncoding.DEFAULT_LEGACY : page;
  }

  /**
   * Returns the code page of a stream that leads to a Windows console, or else null. JDK 17 sets
   * sun.*.encoding only for a console. Later JDKs always set *.encoding, and give a redirected
   * stream the system's native encoding.
   */
  private @Nullable String consolePage(String stream) {
    if (!String.valueOf(properties.getProperty("os.name")).startsWith("Windows")) {
      return null;
    }
    String page = properties.getProperty("sun." + stream + ".encoding");
    if (page == null) {
      page = properties.getProperty(stream + ".encoding");
      if (page == null
          || (!isInteractive && page.equalsIgnoreCase(properties.getProperty("native.encoding")))) {
        return null;
      }
    }
    return Charset.isSupported(page) ? page : null;
  }
}
