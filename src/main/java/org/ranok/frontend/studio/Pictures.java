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
import org.ranok.support.concurrent.Progress;
import org.ranok.support.text.Message;

/**
 * The live picture. It goes as BMP: over loopback, packing it would take longer than sending it.
 */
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
    List<String> warnings =
        scene.warnings().stream()
            .map(
                warning ->
                    warning
                        .origin()
                        .map(
                            span ->
                                Message.of(
                                    "studio.pictures.begins-line", warning.message(), span.line()))
                        .orElse(warning.message())
                        .text())
            .toList();
    about.add("warnings", Json.texts(warnings));
    return Response.of(
        "image/bmp", new BmpExporter().content(raster, Progress.NONE), about.toString());
  }

  private static JsonObject legend(Legend legend) {
    JsonObject json = new JsonObject();
    Legend.Scale scale = legend.scale();
    JsonArray swatches = new JsonArray();
    legend
        .swatches()
        .forEach(
            swatch ->
                swatches.add(Json.texts(List.of(Colours.hex(swatch.colour()), swatch.label()))));
    json.add("swatches", swatches);
    json.addProperty("isScale", scale != null);
    IntStream colours =
        scale == null
            ? legend.swatches().stream().mapToInt(Legend.Swatch::colour)
            : IntStream.range(0, LEGEND_STOPS)
                .map(k -> scale.colour().applyAsInt((k + 0.5) / LEGEND_STOPS));
    json.add("colours", Json.texts(colours.mapToObj(Colours::hex).toList()));
    json.add(
        "labels",
        Json.texts(
            scale == null
                ? legend.swatches().stream().map(Legend.Swatch::label).toList()
                : scale.labels()));
    return json;
  }
}
