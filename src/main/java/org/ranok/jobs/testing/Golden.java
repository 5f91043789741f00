package org.ranok.jobs.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ranok.formats.OwnFiles;
import org.ranok.formats.PictureFiles;
import org.ranok.formats.PngInput;
import org.ranok.graphics.picture.Comparison;
import org.ranok.graphics.picture.Picture;
import org.ranok.graphics.picture.Raster;
import org.ranok.support.concurrent.Progress;
import org.ranok.support.io.OutputFile;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;

/**
 * The files of a golden picture test. A picture is compared with NAME.approved.png, and a failure
 * leaves NAME.received.png and NAME.diff.png beside it.
 */
public record Golden(Path folder, String name) {
  /** The size is limited because both pictures are held in memory. */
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
      throw new InputException(Message.of("testing.golden.too-large", Numbers.count(MAX_PIXELS)));
    }
    return picture.paintAll();
  }

  /** Compares a picture with the approved one, and returns what is wrong, if anything. */
  public Optional<Message> verify(Raster picture, int tolerance) {
    if (!Files.exists(approved())) {
      OwnFiles.checkReplaceable(received());
      OutputFile.write(received(), png(picture));
      return Optional.of(Message.of("testing.golden.not-approved", approved(), received()));
    }
    Comparison comparison =
        Comparison.of(PngInput.read(approved(), MAX_PIXELS).toRaster(), picture, tolerance);
    if (comparison.problem().isEmpty()) {
      removeStale();
      return Optional.empty();
    }
    List<Path> files = List.of(received(), difference());
    files.forEach(OwnFiles::checkReplaceable);
    OutputFile.writeAllBesideNotice(
        received(), files, List.of(png(picture), png(comparison.difference())));
    return comparison
        .problem()
        .map(problem -> Message.of("testing.golden.differs", problem, difference()));
  }

  public void approve(Raster picture) {
    OutputFile.write(approved(), png(picture));
    removeStale();
  }

  private void removeStale() {
    for (Path stale : List.of(received(), difference())) {
      if (Files.isRegularFile(stale) && OwnFiles.isOwn(stale)) {
        OutputFile.remove(stale);
      }
    }
  }

  private static OutputFile.Content png(Raster picture) {
    return out -> PictureFiles.writePng(out, picture, Map.of(), Progress.NONE);
  }
}
