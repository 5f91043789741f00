package org.ranok.support.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;

/** Loads the patterns of messages. A bundle is read on first use, which keeps start-up short. */
public final class Bundles {
  private static final Map<String, Properties> LOADED = new HashMap<>();

  private Bundles() {}

  /** Returns a bundle in the current language. Its keys do not include the bundle's name. */
  public static synchronized Properties named(String name) {
    String path = "/org/ranok/messages/" + Language.current().subfolder() + name + ".properties";
    Properties bundle = LOADED.get(path);
    if (bundle == null) {
      bundle = new Properties();
      try (Reader in =
          new InputStreamReader(
              requireNonNull(Bundles.class.getResourceAsStream(path), path), UTF_8)) {
        bundle.load(in);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      LOADED.put(path, bundle);
    }
    return bundle;
  }

  static String pattern(String key) {
    int dot = key.indexOf('.');
    return requireNonNull(named(key.substring(0, dot)).getProperty(key.substring(dot + 1)), key);
  }
}
