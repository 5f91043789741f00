package org.ranok.frontend.browser.patches;

import java.nio.file.Path;

/** Corrects Path.resolve, which in TeaVM takes the empty path for the root. */
public final class DefaultPathPatch {
  private DefaultPathPatch() {}

  public static Path resolve(@Self Path folder, Path other) {
    return other.isAbsolute() || folder.toString().isEmpty()
        ? other
        : other.toString().isEmpty() ? folder : Path.of(folder + "/" + other);
  }
}
