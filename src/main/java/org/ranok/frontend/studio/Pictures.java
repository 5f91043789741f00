package org.ranok.frontend.studio;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.stream.IntStream;
import org.ranok.formats.Json;
import org.ranok.graphics.picture.Colours;
import org.ranok.graphics.picture.GridPicture;
import org.ranok.graphics.picture.Legend;
import org.ranok.graphics.picture.Picture;
import org.ranok.graphics.picture.Raster;
import org.ranok.jobs.render.BmpExporter;
import org.ranok.jobs.render.Scene;
import org.ranok.jobs.render.Warning;
import org.ranok.support.concurrent.Progress;
import org.ranok.support.text.Message;

/** Encodes the live picture as BMP, since on loopback compressing takes longer than sending. */
final class Pictures {
  private static final int LEGEND_STOPS = 40;

  private Pictures() {}

  static Response live(Scene scene) {
    Picture picture = scene.unframed();
    Raster raster = picture.paintAll();
    JsonObject about = new JsonObject();
    if (picture instanceof GridPicture view) {
      about.add("legend", legend(view.legend()));
    }
    about.addProperty("isEmpty", scene.showsNothing());
    about.add("warnings", Json.texts(scene.warnings().stream().map(Pictures::text).toList()));
    return Response.of(
        "image/bmp", new BmpExporter().content(raster, Progress.NONE), about.toString());
  }

  private static String text(Warning warning) {
    return warning
        .origin()
        .map(span -> Message.of("studio.warning-with-line", warning.message(), span.line()))
        .orElse(warning.message())
        .text();
  }

  private static JsonObject legend(Legend legend) {
    JsonObject json = new JsonObject();
    Legend.Scale scale = legend.scale();
    JsonArray swatches = new JsonArray();
    for (Legend.Swatch swatch : legend.swatches()) {
      swatches.add(Json.texts(List.of(Colours.hex(swatch.colour()), swatch.label())));
    }
    json.add("swatches", swatches);
    json.addProperty("isScale", scale != null);
    IntStream colours =
        scale == null
            ? legend.swatches().stream().mapToInt(Legend.Swatch::colour)
            : IntStream.range(0, LEGEND_STOPS)
                .map(k -> scale.colour().applyAsInt((k + 0.5) / LEGEND_STOPS));
    json.add("colours", Json.texts(colours.mapToObj(Colours::hex).toList()));
    List<String> swatchLabels = legend.swatches().stream().map(Legend.Swatch::label).toList();
    json.add("labels", Json.texts(scale == null ? swatchLabels : scale.labels()));
    return json;
  }
}
