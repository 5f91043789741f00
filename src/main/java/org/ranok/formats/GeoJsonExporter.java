package org.ranok.formats;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import org.ranok.geometry.LevelLine;
import org.ranok.geometry.Point;
import org.ranok.support.text.Numbers;

/** Writes lines as GeoJSON, with a LineString feature for each. */
final class GeoJsonExporter implements LineExporter {
  @Override
  public void write(Drawing drawing, Writer text) throws IOException {
    JsonWriter json = new JsonWriter(text);
    json.beginObject().name("type").value("FeatureCollection");
    CoordinateSystem system = drawing.system().orElse(null);
    if (system != null && !system.isWgs84()) {
      json.name("crs").beginObject().name("type").value("name").name("properties");
      json.beginObject().name("name").value(system.name()).endObject().endObject();
    }
    json.name("features").beginArray();
    for (LevelLine each : drawing.lines()) {
      json.beginObject().name("type").value("Feature").name("properties").beginObject();
      json.name(drawing.quantity()).jsonValue(Numbers.exact(each.level()));
      if (!drawing.unit().isEmpty()) {
        json.name("unit").value(drawing.unit());
      }
      json.endObject().name("geometry").beginObject();
      json.name("type").value("LineString").name("coordinates").beginArray();
      for (Point point : each.line().points()) {
        json.beginArray().value(point.x()).value(point.y()).endArray();
      }
      json.endArray().endObject().endObject();
    }
    json.endArray().endObject().flush();
    text.write('\n');
  }
}
