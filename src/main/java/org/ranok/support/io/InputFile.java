package org.ranok.support.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Text;
import org.ranok.support.text.TextEncoding;

/** Reads a user's file into memory, unless it exceeds a size limit. */
public final class InputFile {
  /** Deflate cannot compress any data by more than this factor. */
  private static final int MAX_DEFLATE_RATIO = 1040;

  public static final Message SCRIPT = Message.of("io.kind.script");

  private InputFile() {}

  /** Returns whether the file is long enough to inflate to this number of bytes. */
  public static boolean canHoldDeflated(Path file, long bytes) throws IOException {
    return bytes / MAX_DEFLATE_RATIO <= Files.size(file);
  }

  /** Reads the file. An error names the expected {@code kind} of file, such as "a script". */
  public static byte[] bytes(Path file, Message kind, int maxMegabytes) {
    checkExists(file, kind);
    try {
      if (Files.isRegularFile(file)) {
        checkSize(Files.size(file), file.toString(), kind, maxMegabytes);
        return Files.readAllBytes(file);
      }
      try (InputStream in = Files.newInputStream(file)) {
        return bytes(in, file.toString(), kind, maxMegabytes);
      }
    } catch (IOException e) {
      throw InputException.cannotRead(file, e);
    }
  }

  /** Reads the stream to its end, and leaves it open. */
  public static byte[] bytes(InputStream in, String name, Message kind, int maxMegabytes) {
    try {
      byte[] bytes = in.readNBytes((maxMegabytes << 20) + 1);
      checkSize(bytes.length, name, kind, maxMegabytes);
      return bytes;
    } catch (IOException e) {
      throw InputException.cannotRead(name, e);
    }
  }

  /** Reads the file and decodes it with {@link Text#decode}. */
  public static TextEncoding.Decoded text(Path file, Message kind, int maxMegabytes) {
    return Text.decode(
        bytes(file, kind, maxMegabytes), file.toString(), kind, TextEncoding.DEFAULT_LEGACY);
  }

  public static void checkExists(Path file, Message kind) {
    if (Files.isDirectory(file)) {
      throw new InputException(Message.of("io.input-file.is-folder", file, kind));
    }
    if (Files.notExists(file)) {
      throw InputException.cannotRead(file, new NoSuchFileException(file.toString()));
    }
  }

  public static void checkSize(long bytes, String name, Message kind, int maxMegabytes) {
    if (bytes > (long) maxMegabytes << 20) {
      throw new InputException(Message.of("io.input-file.too-large", name, kind, maxMegabytes));
    }
  }
}
