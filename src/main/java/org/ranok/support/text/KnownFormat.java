package org.ranok.support.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * File formats that can be recognised from their first bytes. A reader checks for these first, so
 * that it can refuse a file of the wrong kind by naming its format and saying what to do instead.
 */
public enum KnownFormat {
  PNG("\\x89PNG", Message.of("text.format.png"), Advice.HEIGHT),
  JPEG("\\xFF\\xD8\\xFF", Message.of("text.format.jpeg"), Advice.HEIGHT),
  BMP("BM.{4}\\x00{4}|BM.{12}[\\x0C(48@l|]\\x00{3}", Message.of("text.format.bmp"), Advice.HEIGHT),
  TIFF("II[*+]\\x00|MM\\x00[*+]", Message.of("text.format.tiff"), Advice.HEIGHT),
  NPY("\\x93NUMPY", Message.of("text.format.npy"), Advice.HEIGHT),
  SVG(xmlRoot("svg"), Message.of("text.format.svg"), Advice.CURVES),
  DXF(
      "\\s*+(?:999[ \\t]*+(?:\\r\\n?+|\\n)[^\\r\\n]*+(?:\\r\\n?+|\\n)\\s*+){0,50}+0\\s++(?i:SECTION)\\s++2\\s",
      Message.of("text.format.dxf"),
      Advice.CURVES),

  GIF("GIF8[79]a", Message.of("text.format.gif"), Advice.TO_PNG),
  WEBP("RIFF.{4}WEBP", Message.of("text.format.webp"), Advice.TO_PNG),
  HEIF(".{4}ftyp(?:hei|mif1|avif)", Message.of("text.format.heif"), Advice.TO_PNG),
  NETPBM(
      "P[1-6](?:\\r\\n?+|\\n)(?:#[^\\r\\n]*+(?:\\r\\n?+|\\n))*+\\d++ \\d++(?:\\r\\n?+|\\n)(?:255|65535)(?:\\r\\n?+|\\n)",
      Message.of("text.format.netpbm"),
      Advice.TO_PNG),

  SHAPEFILE(
      "\\x00\\x00'\\n\\x00{20}",
      Message.of("text.format.shapefile"),
      Advice.TO_GEOJSON,
      "shp",
      "shx",
      "dbf"),
  GEOPACKAGE(
      "SQLite format 3\\x00",
      Message.of("text.format.geopackage"),
      Advice.TO_GEOJSON_OR_GEOTIFF,
      "gpkg"),
  FLATGEOBUF("fgb\\x03", Message.of("text.format.flatgeobuf"), Advice.TO_GEOJSON),
  KML(xmlRoot("kml"), Message.of("text.format.kml"), Advice.TO_GEOJSON, "kml"),
  KMZ(zip("\\.kml"), Message.of("text.format.kmz"), Advice.TO_GEOJSON, "kmz"),
  GPX(xmlRoot("gpx"), Message.of("text.format.gpx"), Advice.TO_GEOJSON, "gpx"),
  GML(xmlRoot("FeatureCollection"), Message.of("text.format.gml"), Advice.TO_GEOJSON, "gml"),
  OSM(xmlRoot("osm"), Message.of("text.format.osm"), Advice.TO_GEOJSON, "osm", "pbf"),
  TOPOJSON(
      json("\"type\"\\s*+:\\s*+\"Topology\""),
      Message.of("text.format.topojson"),
      Advice.TO_GEOJSON),
  ESRI_JSON(
      json("\"geometryType\"\\s*+:\\s*+\"esriGeometry"),
      Message.of("text.format.esri-json"),
      Advice.TO_GEOJSON),
  MAPINFO(
      "(?i:Version \\d++\\s++Charset )|!table\\s",
      Message.of("text.format.mapinfo"),
      Advice.TO_GEOJSON),
  WKB(
      "(?:\\\\x)?+010[1-7]0000[02468ACEace]0\\p{XDigit}{32}",
      Message.of("text.format.wkb"),
      Advice.TO_GEOJSON,
      "wkb"),

  ENVI("ENVI[ \\t]*+(?:\\r\\n?+|\\n)", Message.of("text.format.envi"), Advice.TO_GEOTIFF),
  SURFER(
      "DSAA[ \\t]*+(?:\\r\\n?+|\\n)|DSBB.{0,60}\\x00|DSRB\\x04\\x00",
      Message.of("text.format.surfer"),
      Advice.TO_GEOTIFF),
  GRASS(
      "\\s*+(?:[a-z-]++:[^\\r\\n]*+\\s++){0,9}?north:[^\\r\\n]*+\\s++south:",
      Message.of("text.format.grass"),
      Advice.TO_GEOTIFF),
  NETCDF(
      "CDF[\\x01\\x02\\x05]|\\x89HDF|\\x0E\\x03\\x13\\x01",
      Message.of("text.format.netcdf"),
      Advice.TO_GEOTIFF),
  ERDAS("EHFA_HEADER_TAG", Message.of("text.format.erdas"), Advice.TO_GEOTIFF),
  DTED("UHL1\\d{7}[EW]", Message.of("text.format.dted"), Advice.TO_GEOTIFF),
  JPEG_2000("\\x00{3}\\x0CjP  ", Message.of("text.format.jpeg-2000"), Advice.TO_GEOTIFF),
  VRT(xmlRoot("VRTDataset"), Message.of("text.format.vrt"), Advice.TO_GEOTIFF),
  LAS("LASF.{20}\\x01", Message.of("text.format.las"), Advice.TO_GEOTIFF),

  DWG("AC10\\d\\d\\x00", Message.of("text.format.dwg"), Advice.TO_DXF),
  BINARY_DXF("AutoCAD Binary DXF", Message.of("text.format.binary-dxf"), Advice.TO_DXF),
  POSTSCRIPT("%!PS|\\xC5\\xD0\\xD3\\xC6", Message.of("text.format.postscript"), Advice.TO_SVG),
  PDF("%PDF", Message.of("text.format.pdf"), Advice.COPY_OR_TO_SVG),

  PLY("ply\\s++format ", Message.of("text.format.ply"), Advice.MESH),
  GLTF(
      "glTF[\\x01\\x02]\\x00|" + json("\"asset\"\\s*+:\\s*+\\{[^}]*?\"version\""),
      Message.of("text.format.gltf"),
      Advice.TO_STL,
      "gltf",
      "glb"),
  THREE_MF(zip("3D/|\\.model"), Message.of("text.format.three-mf"), Advice.TO_STL, "3mf"),
  FBX("Kaydara FBX|; FBX \\d", Message.of("text.format.fbx"), Advice.TO_STL),
  COLLADA(xmlRoot("COLLADA"), Message.of("text.format.collada"), Advice.TO_STL),
  STEP("ISO-10303-21;", Message.of("text.format.step"), Advice.TO_STL),
  OFF("OFF\\s++\\d++ \\d++ \\d++\\s", Message.of("text.format.off"), Advice.TO_STL),

  MODEL(zip("model\\.json"), Message.of("text.format.model"), Advice.MODEL),
  SPREADSHEET(
      zip("xl/|opendocument\\.spreadsheet"),
      Message.of("text.format.spreadsheet"),
      Advice.TO_CSV,
      "xlsx",
      "xls",
      "ods"),
  DOCUMENT(
      "\\{\\\\rtf|" + zip("word/|opendocument\\.text"),
      Message.of("text.format.document"),
      Advice.TO_TEXT,
      "docx",
      "doc",
      "odt"),
  HTML("\\s*+(?i:<!DOCTYPE html|<html[\\s>])", Message.of("text.format.html"), Advice.DOWNLOAD),

  // These are containers of the formats above, so they must be tried last.
  OFFICE("\\xD0\\xCF\\x11\\xE0", Message.of("text.format.office"), Advice.TO_TEXT),
  ARCHIVE(
      "PK\\x03\\x04|\\x1F\\x8B|7z\\xBC\\xAF|Rar!\\x1A",
      Message.of("text.format.archive"),
      Advice.UNPACK),
  XML("\\s*+<\\?xml", Message.of("text.format.xml"), Advice.NONE);

  /** This number of bytes from the start of a file is enough to recognise its format. */
  public static final int SAMPLE = 1 << 13;

  private enum Advice {
    NONE(Message.of("text.advice.none")),
    HEIGHT(Message.of("text.advice.height")),
    CURVES(Message.of("text.advice.curves")),
    MODEL(Message.of("text.advice.model")),
    TO_PNG(Message.of("text.advice.to-png")),
    TO_GEOJSON(Message.of("text.advice.to-geojson")),
    TO_GEOTIFF(Message.of("text.advice.to-geotiff")),
    TO_GEOJSON_OR_GEOTIFF(Message.of("text.advice.to-geojson-or-geotiff")),
    TO_DXF(Message.of("text.advice.to-dxf")),
    TO_SVG(Message.of("text.advice.to-svg")),
    COPY_OR_TO_SVG(Message.of("text.advice.copy-or-to-svg")),
    MESH(Message.of("text.advice.mesh")),
    TO_STL(Message.of("text.advice.to-stl")),
    TO_CSV(Message.of("text.advice.to-csv")),
    TO_TEXT(Message.of("text.advice.to-text")),
    DOWNLOAD(Message.of("text.advice.download")),
    UNPACK(Message.of("text.advice.unpack"));

    @SuppressWarnings("ImmutableEnumChecker") // it has no arguments
    final Message message;

    Advice(Message message) {
      this.message = message;
    }
  }

  private final Pattern start;

  @SuppressWarnings("ImmutableEnumChecker") // it has no arguments
  private final Message title;

  private final Advice advice;

  @SuppressWarnings("ImmutableEnumChecker") // made by List.of
  private final List<String> extensions;

  KnownFormat(String start, Message title, Advice advice, String... extensions) {
    this.start = Pattern.compile(start, Pattern.DOTALL);
    this.title = title;
    this.advice = advice;
    this.extensions = List.of(extensions);
  }

  /**
   * Recognises a format by the file's first bytes. The extension of its name is used only if those
   * bytes show a general container, or are neither text nor any known format.
   */
  public static Optional<KnownFormat> of(byte[] bytes, String name) {
    byte[] first = Arrays.copyOf(bytes, Math.min(bytes.length, SAMPLE));
    String raw = new String(first, ISO_8859_1);
    String text = Text.normalize(TextEncoding.decode(first, TextEncoding.DEFAULT_LEGACY).text());
    Optional<KnownFormat> found =
        Arrays.stream(values())
            .filter(
                each -> each.start.matcher(raw).lookingAt() || each.start.matcher(text).lookingAt())
            .findFirst();
    boolean isConclusive =
        found.isPresent() ? found.get().compareTo(OFFICE) < 0 : Text.isText(text);
    if (isConclusive) {
      return found;
    }
    String extension = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    return Arrays.stream(values())
        .filter(each -> each.extensions.contains(extension))
        .findFirst()
        .or(() -> found);
  }

  /** Returns the error for a file in this format where a {@code kind} of file was expected. */
  public InputException refusal(Object file, Message kind) {
    return new DataFileException(
        file, Message.of("text.format.refusal", file, title, kind, advice.message));
  }

  /** Matches ".*?" and then the pattern, without making a browser recurse at every letter. */
  private static String skipTo(String pattern) {
    return "(?:(?!" + pattern + ").)*+(?:" + pattern + ")";
  }

  /** Matches an XML document with this root, after any declaration, comments and doctype. */
  private static String xmlRoot(String element) {
    return "\\s*+(?:<[?!](?:--"
        + skipTo("--(?=>)")
        + "|[^\\[>]*+(?:\\["
        + skipTo("\\]")
        + ")?+)>\\s*+){0,20}+<(?:\\w++:)?+"
        + element
        + "[\\s>/]";
  }

  private static String json(String member) {
    return "\\s*+\\{" + skipTo(member);
  }

  private static String zip(String entry) {
    return "PK\\x03\\x04" + skipTo(entry);
  }
}
