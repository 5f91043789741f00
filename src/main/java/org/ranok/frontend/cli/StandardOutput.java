package org.ranok.frontend.cli;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;

/** The process's standard output, which can tell a closed pipe from a full disk. */
final class StandardOutput extends PrintWriter {
  private final FileOutputStream stream;

  StandardOutput(FileOutputStream stream, Charset charset) {
    super(stream, true, charset);
    this.stream = stream;
  }

  /** Tests the stream itself, because the text of a write error depends on the locale. */
  boolean isPipe() {
    try {
      stream.getChannel().position();
      if (File.separatorChar == '\\') {
        // On Windows a pipe has a position, but a broken pipe cannot be flushed.
        stream.getChannel().force(false);
      }
      return false;
    } catch (IOException noFile) {
      return true;
    }
  }
}
