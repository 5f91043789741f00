package org.ranok.frontend.browser.patches;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.ranok.frontend.site.SiteLayout;

/** Adds the legacy code pages, of which TeaVM has none. */
public final class CharsetPatch {
  private CharsetPatch() {}

  public static Charset forName(String name) {
    if (name.startsWith("UTF-32")) {
      throw SiteLayout.refusal("UTF-32");
    }
    return Stream.of(
            UTF_8, US_ASCII, ISO_8859_1, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)
        .filter(known -> known.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseGet(() -> new CodePage(name));
  }
}
