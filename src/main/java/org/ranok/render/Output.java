package org.ranok.render;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ranok.concurrent.Progress;
import org.ranok.formats.Fvm;
import org.ranok.formats.MImageFile;
import org.ranok.formats.ModelHeader;
import org.ranok.formats.PictureFiles;
import org.ranok.io.FileNames;
import org.ranok.io.OutputFile;
import org.ranok.text.InputException;

/** A file to be written from a scene, in the format that its name gives. */
public final class Output {
  private final Path file;
  private final RenderOptions options;
  private final String format;

  /** Refuses at once a name and a look that do not go together. */
  public Output(Path file, RenderOptions options) {
    this.file = file;
    this.options = options;
    format = FileNames.extension(file);
    View view = options.view();
    boolean plain = !options.axes() && options.bits() == 8;
    String problem =
        switch (format) {
          case "png" -> "";
          case "bmp" ->
              options.bits() == 16 || view == View.M_IMAGES
                  ? "this M-image needs a name that ends in .png"
                  : "";
          case "npy" ->
              view == View.MASK || view == View.FIELD || view == View.MODEL || view.component() >= 0
                  ? plain ? "" : "an array has no axes and no bits"
                  : "the view "
                      + view.label()
                      + " is a picture; an array can hold field, mask, n1 to n4 or model";
          case "fvm" ->
              view == View.MODEL && plain ? "" : "a .fvm file holds the view model, with no axes";
          default -> "its name must end in .png, .bmp, .npy or .fvm";
        };
    if (!problem.isEmpty()) {
      throw new InputException("cannot write " + file + ": " + problem);
    }
  }

  /** The view that a file of this name holds unless another is asked for. */
  public static View defaultView(Path file) {
    return switch (FileNames.extension(file)) {
      case "npy" -> View.FIELD;
      case "fvm" -> View.MODEL;
      default -> View.SHADE;
    };
  }

  public RenderOptions options() {
    return options;
  }

  /** One file, or four for the view m-images. */
  public List<Path> files() {
    return options.view() == View.M_IMAGES
        ? IntStream.range(0, 4).mapToObj(k -> MImageFile.named(file, k)).toList()
        : List.of(file);
  }

  /** Overwrites none of the {@code inputs}. */
  public void write(Scene scene, Collection<Path> inputs, Progress progress) {
    List<Path> files = files();
    List<OutputFile.Content> contents = new ArrayList<>();
    for (int k = 0; k < files.size(); k++) {
      OutputFile.check(files.get(k), inputs);
      RenderOptions own =
          options.view() == View.M_IMAGES ? options.showing(View.named("n" + (k + 1))) : options;
      contents.add(content(scene, own, progress.part(k, files.size())));
    }
    OutputFile.writeAll(files, contents);
  }

  /** The bytes of the one file. */
  public OutputFile.Content content(Scene scene) {
    return content(scene, options, Progress.NONE);
  }

  private OutputFile.Content content(Scene scene, RenderOptions own, Progress progress) {
    boolean readsBack = own.view().component() >= 0 && !own.axes();
    OutputFile.Content array =
        out -> new ArrayWriter(scene.voxelizer(), out, progress).write(own.view());
    return switch (format) {
      case "png" ->
          out ->
              PictureFiles.writePng(
                  out,
                  scene.picture(own),
                  readsBack ? MImageFile.text(scene.grid(), own.view().component()) : Map.of(),
                  progress);
      case "bmp" -> out -> PictureFiles.writeBmp(out, scene.picture(own), progress);
      case "npy" -> array;
      default ->
          out -> Fvm.write(out, new ModelHeader(scene.grid(), scene.program().script()), array);
    };
  }
}
