package org.ranok.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.ranok.engine.voxel.Grid;
import org.ranok.engine.voxel.StoredModel;
import org.ranok.support.io.InputFile;
import org.ranok.support.io.OutputFile;
import org.ranok.support.text.DataFileException;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;

/**
 * Reads and writes a stored model's .fvm file. That is a zip of model.json and n.npy, an array of
 * float64 with the shape 4 × height × width.
 */
public final class Fvm {
  private static final String HEADER = "model.json";
  private static final String ARRAY = "n.npy";

  /** This leaves room for the largest script, with every character escaped. */
  private static final int MAX_HEADER_MEGABYTES = 100;

  private Fvm() {}

  /** Writes a model. The argument {@code array} writes the whole of n.npy. */
  public static void write(OutputStream out, ModelHeader header, OutputFile.Content array)
      throws IOException {
    StoredModel.checkSize(header.grid());
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      zip.putNextEntry(entry(HEADER));
      zip.write(header.toJson().toString().getBytes(UTF_8));
      zip.closeEntry();
      // The low bits of doubles are noise: compressing them takes long and gains little.
      zip.setLevel(Deflater.NO_COMPRESSION);
      zip.putNextEntry(entry(ARRAY));
      array.writeTo(zip);
    }
  }

  static ModelFiles.Loaded read(Path file) {
    InputFile.checkExists(file, Message.of("formats.kind.model"));
    try (ZipFile zip = new ZipFile(file.toFile())) {
      ModelHeader header;
      try (InputStream in = zip.getInputStream(find(zip, HEADER, file))) {
        Message kind = Message.of("formats.kind.model-header");
        byte[] json = InputFile.bytes(in, file.toString(), kind, MAX_HEADER_MEGABYTES);
        header = ModelHeader.parse(new String(json, UTF_8), file);
      }
      return new ModelFiles.Loaded(
          new StoredModel(header.grid(), planes(zip, header.grid(), file)), header.script());
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      throw new DataFileException(
          file,
          startsAsZip(file)
              ? Message.of("formats.fvm.damaged", file)
              : Message.of("formats.fvm.not-zip", file),
          e);
    } catch (IOException e) {
      throw InputException.cannotRead(file, e);
    }
  }

  private static double[][] planes(ZipFile zip, Grid grid, Path file) throws IOException {
    ZipEntry entry = find(zip, ARRAY, file);
    long needed = 4 * grid.voxels() * Double.BYTES;
    CRC32 checksum = new CRC32();
    try (DataInputStream in =
        new DataInputStream(new CheckedInputStream(zip.getInputStream(entry), checksum))) {
      if (!Npy.readDoublesHeader(in, 4, grid.height(), grid.width())
          || entry.getSize() < needed
          || !InputFile.canHoldDeflated(file, needed)) {
        throw new DataFileException(
            file, Message.of("formats.fvm.wrong-array", file, grid.height(), grid.width()));
      }
      double[][] n = new double[4][];
      for (int k = 0; k < n.length; k++) {
        n[k] = Npy.read(in, (int) grid.voxels());
      }
      if (in.read() >= 0 || checksum.getValue() != entry.getCrc()) {
        throw new ZipException("wrong checksum");
      }
      return n;
    }
  }

  private static ZipEntry find(ZipFile zip, String name, Path file) {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw new DataFileException(file, Message.of("formats.fvm.missing-entry", file, name));
    }
    return entry;
  }

  private static ZipEntry entry(String name) {
    ZipEntry entry = new ZipEntry(name);
    // A fixed date makes the same model the same bytes.
    entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
    return entry;
  }

  private static boolean startsAsZip(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return "PK".startsWith(new String(in.readNBytes(2), ISO_8859_1));
    } catch (IOException e) {
      return false;
    }
  }
}
