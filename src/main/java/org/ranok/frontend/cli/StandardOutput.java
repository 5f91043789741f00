package org.ranok.frontend.cli;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;

/**
 * The process's standard output, which can tell a reader that has gone from a disk that is full.
 */
final class StandardOutput extends PrintWriter {
  private final FileOutputStream stream;

  StandardOutput(FileOutputStream stream, Charset charset) {
    super(stream, true, charset);
    this.stream = stream;
  }

  /** The system's own message is translated, so the kind of stream is asked instead. */
  boolean isPipe() {
    try {
      stream.getChannel().position();
      if (File.separatorChar == '\\') {
        // A pipe has a position there, but a broken one cannot be flushed.
        stream.getChannel().force(false);
      }
      return false;
    } catch (IOException noFile) {
      return true;
    }
  }
}
