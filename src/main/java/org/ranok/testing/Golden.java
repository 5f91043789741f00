package org.ranok.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.ranok.concurrent.Progress;
import org.ranok.formats.PictureFiles;
import org.ranok.formats.PngInput;
import org.ranok.io.OutputFile;
import org.ranok.picture.Comparison;
import org.ranok.picture.Picture;
import org.ranok.picture.Raster;
import org.ranok.text.InputException;
import org.ranok.text.Numbers;

/** NAME.approved.png, and the received and difference pictures that a failure leaves beside it. */
public record Golden(Path folder, String name) {
  /** Both pictures are held in memory. */
  private static final long MAX_PIXELS = 1 << 26;

  public Path approved() {
    return folder.resolve(name + ".approved.png");
  }

  public Path received() {
    return folder.resolve(name + ".received.png");
  }

  public Path difference() {
    return folder.resolve(name + ".diff.png");
  }

  public static Raster paint(Picture picture) {
    if ((long) picture.width() * picture.height() > MAX_PIXELS) {
      throw new InputException(
          "a golden picture is limited to "
              + Numbers.count(MAX_PIXELS)
              + " pixels; give a smaller --size");
    }
    return picture.paintAll();
  }

  /** Returns what is wrong, or nothing. */
  public String verify(Raster picture, int tolerance) {
    if (!Files.exists(approved())) {
      write(received(), picture);
      return "there is no "
          + approved()
          + "; look at "
          + received()
          + " and, if it is right, approve it";
    }
    Comparison comparison =
        Comparison.of(PngInput.read(approved(), MAX_PIXELS).toRaster(), picture, tolerance);
    if (comparison.agrees()) {
      removeStale();
      return "";
    }
    write(received(), picture);
    write(difference(), comparison.difference());
    return comparison.problem() + "; see " + difference();
  }

  public void approve(Raster picture) {
    write(approved(), picture);
    removeStale();
  }

  private void removeStale() {
    for (Path stale : List.of(received(), difference())) {
      try {
        Files.deleteIfExists(stale);
      } catch (IOException e) {
        throw InputException.cannot("remove", stale, e);
      }
    }
  }

  private static void write(Path file, Raster picture) {
    OutputFile.write(file, out -> PictureFiles.writePng(out, picture, Map.of(), Progress.NONE));
  }
}
