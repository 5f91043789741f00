package org.ranok.formats;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ranok.engine.voxel.Grid;
import org.ranok.engine.voxel.StoredModel;
import org.ranok.graphics.picture.MImage;
import org.ranok.support.io.FileAccess;
import org.ranok.support.io.FileNames;
import org.ranok.support.io.InputFile;
import org.ranok.support.text.DataFileException;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;

/**
 * Stores a model as its four M-images, which are the PNG files NAME.n1.png to NAME.n4.png. Each
 * holds the model's header in a text chunk.
 */
public final class MImageFile {
  private static final String KEY = "RANOK";
  private static final Pattern NUMBERED = Pattern.compile("(.*)([nN])[1-4](\\.[^.]+)");

  private MImageFile() {}

  /** Returns the text chunk for component 0 to 3. The four of one model share one mark. */
  public static Map<String, String> text(Grid grid, int component, String mark) {
    JsonObject json = new ModelHeader(grid, "").toJson();
    json.addProperty("component", "n" + (component + 1));
    json.addProperty("set", mark);
    return Map.of(KEY, json.toString());
  }

  /** Returns a component's file name, such as NAME.n1.png for NAME.png and component 0. */
  public static Path named(Path file, int component) {
    return file.resolveSibling(
        FileNames.stem(file) + ".n" + (component + 1) + "." + FileNames.extension(file));
  }

  static boolean isMImage(Path file) {
    return Files.isRegularFile(file)
        && PngInput.beginsAsPng(file)
        && PngInput.text(file, KEY).isPresent();
  }

  static ModelFiles.Loaded readAll(Path one, FileAccess access) {
    InputFile.checkExists(one, Message.of("formats.kind.m-image"));
    Grid grid = ModelHeader.parse(description(one), one).grid();
    Matcher name = NUMBERED.matcher(FileNames.name(one));
    if (!name.matches()) {
      throw new InputException(Message.of("formats.m-image.unnumbered", one));
    }
    double[][] n = new double[4][];
    Map<Path, String> marks = new LinkedHashMap<>();
    for (int k = 0; k < n.length; k++) {
      Path file =
          access.register(
              one.resolveSibling(name.group(1) + name.group(2) + (k + 1) + name.group(3)));
      n[k] = read(file, grid, k);
      JsonElement mark = JsonParser.parseString(description(file)).getAsJsonObject().get("set");
      marks.put(file, mark == null ? SetMarks.NONE : mark.toString());
    }
    SetMarks.check(marks);
    return new ModelFiles.Loaded(new StoredModel(grid, n), "");
  }

  private static double[] read(Path file, Grid grid, int component) {
    InputFile.checkExists(file, Message.of("formats.kind.m-image"));
    String description = description(file);
    JsonPrimitive wanted = new JsonPrimitive("n" + (component + 1));
    boolean belongs =
        ModelHeader.parse(description, file).grid().equals(grid)
            && wanted.equals(
                JsonParser.parseString(description).getAsJsonObject().get("component"));
    PngInput.Samples samples = belongs ? PngInput.read(file, StoredModel.MAX_VOXELS) : null;
    if (samples == null || samples.width() != grid.width() || samples.height() != grid.height()) {
      throw new DataFileException(
          file, Message.of("formats.m-image.mismatch", file, wanted.getAsString()));
    }
    int palette = samples.isColour() ? MImage.palette(24) : samples.greatest();
    int[] tones = samples.values();
    double[] n = new double[tones.length];
    Arrays.setAll(n, i -> MImage.characteristic(tones[i], palette));
    return n;
  }

  private static String description(Path file) {
    Message missing = Message.of("formats.m-image.no-header", file);
    return PngInput.text(file, KEY).orElseThrow(() -> new DataFileException(file, missing));
  }
}
