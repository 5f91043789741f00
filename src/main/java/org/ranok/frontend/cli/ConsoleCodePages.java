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
 * @param properties those of the system
 * @param isInteractive whether both standard input and standard output lead to a terminal
 */
record ConsoleCodePages(Properties properties, boolean isInteractive) {
  /** {@code stream} is "stdout" or "stderr". */
  Charset of(String stream) {
    String page = consolePage(stream);
    return page == null ? UTF_8 : Charset.forName(page);
  }

  /** The legacy code page that piped text most likely has: echo writes in that of the console. */
  String ofInput() {
    String page = consolePage("stderr");
    page = page == null ? consolePage("stdout") : page;
    return page == null ? TextEncoding.DEFAULT_LEGACY : page;
  }

  /**
   * JDK 17 sets the first property only for a console. Later ones always set the second, and to the
   * system's own encoding if the stream is redirected.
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
