package org.ranok.formats;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ranok.geometry.height.Heights;
import org.ranok.io.FileAccess;
import org.ranok.io.FileNames;
import org.ranok.io.InputFile;
import org.ranok.text.DataFileException;
import org.ranok.text.Message;

/** Reads a height map from a picture, an elevation grid or a table. */
public final class HeightFiles {
  static final int MAX_MEGABYTES = 256;

  private static final Pattern GRID_HEADER = Pattern.compile("(?im)^\\W*n(cols|rows)\\s");

  private HeightFiles() {}

  public static Heights read(Path file, FileAccess folder) {
    InputFile.checkExists(file, Message.of("formats.binary-grid.height-map"));
    String extension = FileNames.extension(file);
    if (extension.equals("png") || extension.equals("tga")) {
      return ofPicture(
          extension.equals("png") ? PngInput.read(file, Heights.MAX_CELLS) : TgaInput.read(file));
    }
    Optional<Path> header = sibling(file, "hdr");
    if (extension.equals("hdr")
        || BinaryGrid.EXTENSIONS.contains(extension)
        || (header.isPresent() && !List.of("asc", "txt", "csv").contains(extension))) {
      Path data =
          !extension.equals("hdr")
              ? file
              : BinaryGrid.EXTENSIONS.stream()
                  .flatMap(each -> sibling(file, each).stream())
                  .findFirst()
                  .orElseThrow(
                      () ->
                          new DataFileException(
                              file,
                              Message.of("formats.height-files.only-header-name-file", file)));
      return BinaryGrid.read(
          folder.register(data),
          folder.register(
              header.orElseThrow(
                  () ->
                      new DataFileException(
                          file,
                          Message.of(
                              "formats.height-files.needs-header-beside-hdr",
                              file,
                              FileNames.stem(file))))));
    }
    String text = InputFile.text(file, Message.of("formats.binary-grid.height-map"), MAX_MEGABYTES);
    return GRID_HEADER.matcher(text).region(0, Math.min(text.length(), 4096)).find()
        ? AsciiGrid.read(text, file)
        : HeightTable.read(text, file);
  }

  /** From 0 for black to 1 for white; a colour counts by its brightness. */
  private static Heights ofPicture(PngInput.Samples picture) {
    double[] samples = new double[picture.values().length];
    for (int i = 0; i < samples.length; i++) {
      int value = picture.values()[i];
      double tone =
          picture.isColour()
              ? (299 * (value >> 16) + 587 * (value >> 8 & 0xFF) + 114 * (value & 0xFF)) / 1000.0
              : value;
      samples[i] = picture.transparent().get(i) ? Double.NaN : tone / picture.greatest();
    }
    return new Heights(picture.width(), picture.height(), samples, null, 0, 1);
  }

  private static Optional<Path> sibling(Path file, String extension) {
    return Stream.of(extension, extension.toUpperCase(Locale.ROOT))
        .map(each -> file.resolveSibling(FileNames.stem(file) + "." + each))
        .filter(Files::exists)
        .findFirst();
  }
}
