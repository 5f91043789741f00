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

/** Reads a user's file whole, within a limit of size. */
public final class InputFile {
  /** Deflate cannot shrink anything more than this many times. */
  private static final int MAX_DEFLATE_RATIO = 1040;

  public static final Message SCRIPT = Message.of("io.kind.script");

  private InputFile() {}

  /** Whether the file is long enough to hold so many bytes, however well they are compressed. */
  public static boolean canHoldDeflated(Path file, long bytes) throws IOException {
    return bytes / MAX_DEFLATE_RATIO <= Files.size(file);
  }

  /** The file's bytes; {@code kind} names it in a refusal, as in "a script". */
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

  /** All that the stream holds; it stays open. */
  public static byte[] bytes(InputStream in, String name, Message kind, int maxMegabytes) {
    try {
      byte[] bytes = in.readNBytes((maxMegabytes << 20) + 1);
      checkSize(bytes.length, name, kind, maxMegabytes);
      return bytes;
    } catch (IOException e) {
      throw InputException.cannotRead(name, e);
    }
  }

  /** The file's text, decoded by {@link Text#decode}. */
  public static TextEncoding.Decoded text(Path file, Message kind, int maxMegabytes) {
    return Text.decode(
        bytes(file, kind, maxMegabytes), file.toString(), kind, TextEncoding.DEFAULT_LEGACY);
  }

  public static void checkExists(Path file, Message kind) {
    if (Files.isDirectory(file)) {
      throw new InputException(Message.of("io.input-file.folder-not", file, kind));
    }
    if (Files.notExists(file)) {
      throw InputException.cannotRead(file, new NoSuchFileException(file.toString()));
    }
  }

  public static void checkSize(long bytes, String name, Message kind, int maxMegabytes) {
    if (bytes > (long) maxMegabytes << 20) {
      throw new InputException(
          Message.of("io.input-file.too-large-limit-mb", name, kind, maxMegabytes));
    }
  }
}
