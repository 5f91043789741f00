package org.ranok.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import org.ranok.support.io.FileNames;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;

/**
 * Recognises the files that RANOK wrote, so that an output with a derived name never replaces
 * another program's file. It goes by the choices that each format leaves to a writer. These have
 * been the same in every release, and another program that saves the file again makes its own.
 */
public final class OwnFiles {
  private static final int START_BYTES = 4096;

  /** Each pattern matches the start of one kind of file, with one character for each byte. */
  private static final Map<String, Pattern> STARTS =
      Map.of(
          "gif",
              start("GIF89a.{4}\0\0\0!\377\013NETSCAPE2\\.0.{5}!\371\4.\10\0\377\0,\0{4}.{4}\207"),
          "bmp", start("BM.{4}\0{4}6\0{3}\\(\0{3}.{8}\1\0\30\0{5}.{4}\0{16}"),
          "svg",
              start(
                  "<\\?xml [^>]*>\n<svg [^>]* font-family=\"'DejaVu Sans', Verdana, sans-serif\" stroke-linecap="),
          "npy", start("\223NUMPY\1\0..\\{'descr': '(<f8|\\|u1)', 'fortran_order': False"),
          "fvm", start("PK\3\4.{26}(model\\.json|n\\.npy)"));

  private OwnFiles() {}

  /** Refuses a derived name that another program's file has. */
  public static void checkReplaceable(Path file) {
    if (Files.isRegularFile(file) && !isOwn(file)) {
      throw refusal(file);
    }
  }

  public static InputException refusal(Path file) {
    return new InputException(Message.of("formats.own-files.not-ours", file));
  }

  public static boolean isOwn(Path file) {
    String extension = FileNames.extension(file);
    Pattern known = STARTS.get(extension);
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      // An empty file holds nobody's work.
      return Files.size(file) == 0
          || (known == null
              ? extension.equals("png") && OwnPng.isIn(in)
              : known.matcher(new String(in.readNBytes(START_BYTES), ISO_8859_1)).lookingAt());
    } catch (IOException e) {
      throw InputException.cannotRead(file, e);
    }
  }

  private static Pattern start(String pattern) {
    return Pattern.compile(pattern, Pattern.DOTALL);
  }
}
