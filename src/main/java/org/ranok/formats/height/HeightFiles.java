package org.ranok.formats.height;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.ranok.formats.SolidMarks;
import org.ranok.geometry.height.Heights;
import org.ranok.support.io.FileAccess;
import org.ranok.support.io.FileNames;
import org.ranok.support.io.InputFile;
import org.ranok.support.text.DataFileException;
import org.ranok.support.text.KnownFormat;
import org.ranok.support.text.Message;
import org.ranok.support.text.Remarks;
import org.ranok.support.text.Text;
import org.ranok.support.text.TextEncoding;

/** Reads a height map from a picture, an elevation grid, an array or a table. */
public final class HeightFiles {
  static final Message KIND = Message.of("formats.kind.height-map");

  private static final int MAX_MEGABYTES = 256;
  private static final Pattern GRID_HEADER =
      Pattern.compile("(?im)^[^\\w\\n]*+n(cols|rows)[\\s=:]");
  private static final List<String> TEXT_EXTENSIONS = List.of("asc", "txt", "csv", "xyz");

  private final Path file;
  private final FileAccess access;
  private final Remarks remarks;

  private HeightFiles(Path file, FileAccess access, Remarks remarks) {
    this.file = file;
    this.access = access;
    this.remarks = remarks;
  }

  public static Heights read(Path file, FileAccess access, Remarks remarks) {
    InputFile.checkExists(file, KIND);
    SolidMarks.check(file, access);
    HeightFiles named = new HeightFiles(file, access, remarks);
    if (!FileNames.extension(file).equals("hdr")) {
      return named.read();
    }
    Message onlyHeader = Message.of("formats.grid.no-data-file", file);
    Path data =
        BinaryGrid.EXTENSIONS.stream()
            .flatMap(each -> named.sibling(each).stream())
            .findFirst()
            .orElseThrow(() -> new DataFileException(file, onlyHeader));
    return new HeightFiles(data, access, remarks).read();
  }

  private Heights read() {
    byte[] bytes = InputFile.bytes(file, KIND, MAX_MEGABYTES);
    String extension = FileNames.extension(file);
    boolean isRaw = BinaryGrid.EXTENSIONS.contains(extension);
    // Bare samples may begin with any bytes, even those of a signature.
    KnownFormat format =
        isRaw && sibling("hdr").isPresent()
            ? null
            : KnownFormat.of(bytes, file.toString()).orElse(null);
    if (format != null) {
      return read(format, bytes);
    }
    if (extension.equals("png")) {
      return PictureHeights.ofPng(file);
    } else if (extension.equals("tga")) {
      return PictureHeights.ofTga(bytes, remarks);
    } else if (extension.equals("hgt")) {
      return SrtmTile.read(bytes, file, remarks);
    } else if (isRaw || (!TEXT_EXTENSIONS.contains(extension) && sibling("hdr").isPresent())) {
      Optional<Path> header = sibling("hdr").or(() -> beside(FileNames.name(file) + ".hdr"));
      if (header.isEmpty()) {
        throw new DataFileException(
            file, Message.of("formats.grid.no-header-file", file, FileNames.stem(file)));
      }
      return BinaryGrid.read(bytes, file, header.get(), remarks);
    }
    TextEncoding.Decoded decoded =
        Text.decode(bytes, file.toString(), KIND, TextEncoding.DEFAULT_LEGACY);
    String text = decoded.text();
    try {
      return GRID_HEADER.matcher(text).region(0, Math.min(text.length(), KnownFormat.SAMPLE)).find()
          ? AsciiGrid.read(text, file, remarks)
          : HeightTable.read(text, file, remarks);
    } catch (DataFileException e) {
      throw e.withDoubt(decoded);
    }
  }

  private Heights read(KnownFormat format, byte[] bytes) {
    return switch (format) {
      case PNG -> {
        worldFile("pgw")
            .map(FileNames::name)
            .ifPresent(name -> remarks.note(Message.of("formats.png.world-file-ignored", name)));
        yield PictureHeights.ofPng(file);
      }
      case JPEG -> placed(PictureHeights.ofJpeg(bytes, remarks), "jgw");
      case BMP -> placed(PictureHeights.ofBmp(bytes, remarks), "bpw");
      case TIFF ->
          TiffGrid.read(bytes, () -> worldFile("tfw").map(Georeference::ofWorldFile), remarks);
      case NPY -> NpyGrid.read(bytes, remarks);
      default -> throw format.refusal(file, KIND);
    };
  }

  private Heights placed(Heights picture, String worldExtension) {
    return worldFile(worldExtension)
        .map(world -> Georeference.ofWorldFile(world).place(picture))
        .orElse(picture);
  }

  private Optional<Path> worldFile(String extension) {
    return sibling(extension).or(() -> sibling("wld"));
  }

  private Optional<Path> sibling(String extension) {
    String stem = FileNames.stem(file) + ".";
    return beside(stem + extension).or(() -> beside(stem + extension.toUpperCase(Locale.ROOT)));
  }

  private Optional<Path> beside(String name) {
    return Optional.of(file.resolveSibling(name)).filter(Files::exists).map(access::register);
  }
}
