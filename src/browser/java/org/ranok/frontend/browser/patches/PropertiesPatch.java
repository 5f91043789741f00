package org.ranok.frontend.browser.patches;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Reader;
import java.util.Properties;

/** Corrects Properties.load, which in TeaVM keeps only the low byte of each character. */
public final class PropertiesPatch {
  private PropertiesPatch() {}

  public static void load(@Self Properties properties, Reader reader) throws IOException {
    StringBuilder escaped = new StringBuilder();
    for (int c = reader.read(); c >= 0; c = reader.read()) {
      if (c < 0x80) {
        escaped.append((char) c);
      } else {
        escaped.append("\\u").append(Integer.toHexString(0x10000 + c).substring(1));
      }
    }
    properties.load(new ByteArrayInputStream(escaped.toString().getBytes(ISO_8859_1)));
  }
}
