package org.ranok.formats;

import java.nio.file.Path;
import org.ranok.engine.voxel.StoredModel;
import org.ranok.support.io.FileAccess;
import org.ranok.support.io.FileNames;

/** Reads a stored model from a .fvm file or from its four M-images. */
public final class ModelFiles {
  /** A model and the script that it was made from, which may be empty. */
  public record Loaded(StoredModel model, String script) {}

  private ModelFiles() {}

  /** Tells whether the file is meant as a model and not as a script. */
  public static boolean isModel(Path file) {
    String extension = FileNames.extension(file);
    return extension.equals("fvm") || (extension.equals("png") && MImageFile.isMImage(file));
  }

  public static Loaded read(Path file, FileAccess access) {
    return FileNames.extension(file).equals("png")
        ? MImageFile.readAll(file, access)
        : Fvm.read(file);
  }
}
