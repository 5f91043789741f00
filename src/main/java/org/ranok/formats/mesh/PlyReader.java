package org.ranok.formats.mesh;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ranok.formats.SampleType;
import org.ranok.formats.table.Decimals;
import org.ranok.formats.table.Words;
import org.ranok.geometry.Vector;
import org.ranok.geometry.mesh.FaceTriangulation;
import org.ranok.geometry.mesh.Mesh;
import org.ranok.support.concurrent.Cancelled;
import org.ranok.support.text.DataPlace;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;

/** Reads the vertices and faces of a PLY file, in text or in either binary form. */
final class PlyReader {
  private static final int MAX_TOKEN_LENGTH = 4096;
  private static final int MAX_CORNERS = 100_000;
  private static final List<String> AXES = List.of("x", "y", "z");
  private static final Map<String, SampleType> TYPES =
      Map.ofEntries(
          Map.entry("char", new SampleType(SampleType.Kind.SIGNED, 1)),
          Map.entry("uchar", new SampleType(SampleType.Kind.UNSIGNED, 1)),
          Map.entry("int8", new SampleType(SampleType.Kind.SIGNED, 1)),
          Map.entry("uint8", new SampleType(SampleType.Kind.UNSIGNED, 1)),
          Map.entry("short", new SampleType(SampleType.Kind.SIGNED, 2)),
          Map.entry("ushort", new SampleType(SampleType.Kind.UNSIGNED, 2)),
          Map.entry("int16", new SampleType(SampleType.Kind.SIGNED, 2)),
          Map.entry("uint16", new SampleType(SampleType.Kind.UNSIGNED, 2)),
          Map.entry("int", new SampleType(SampleType.Kind.SIGNED, 4)),
          Map.entry("uint", new SampleType(SampleType.Kind.UNSIGNED, 4)),
          Map.entry("int32", new SampleType(SampleType.Kind.SIGNED, 4)),
          Map.entry("uint32", new SampleType(SampleType.Kind.UNSIGNED, 4)),
          Map.entry("float", new SampleType(SampleType.Kind.FLOAT, 4)),
          Map.entry("float32", new SampleType(SampleType.Kind.FLOAT, 4)),
          Map.entry("double", new SampleType(SampleType.Kind.FLOAT, 8)),
          Map.entry("float64", new SampleType(SampleType.Kind.FLOAT, 8)));

  /** A property of an element. It has a type for its count only if it is a list. */
  private record Property(String name, String type, Optional<String> countType) {}

  private record Element(String name, long count, List<Property> properties) {}

  private final InputStream in;
  private final Path file;
  private final List<Element> elements = new ArrayList<>();
  private final List<Vector> vertices = new ArrayList<>();
  private final List<int[]> faces = new ArrayList<>();
  private final Decimals decimals = new Decimals();

  /** The byte order, which is null in a text file. */
  private @Nullable ByteOrder order;

  PlyReader(InputStream in, Path file) {
    this.in = in;
    this.file = file;
  }

  static boolean begins(byte[] start) {
    return Pattern.compile("(?:ï»¿)?ply\\s++(?:format|comment) ")
        .matcher(new String(start, ISO_8859_1))
        .lookingAt();
  }

  Mesh read() throws IOException {
    for (List<String> words = Words.of(readUntil("\n"));
        !words.contains("end_header") || words.size() > 1;
        words = Words.of(readUntil("\n"))) {
      if (!words.isEmpty()) {
        declare(words);
      }
    }
    for (Element element : elements) {
      Mesh.checkCount(element.count / 3);
      if (element.name.equals("vertex")
          && !element.properties.stream().map(Property::name).toList().containsAll(AXES)) {
        throw damaged();
      }
      for (long k = 0; k < element.count; k++) {
        Cancelled.check();
        readItem(element);
      }
    }
    Mesh mesh = new Mesh();
    for (int[] face : faces) {
      if (face.length < 3
          || Arrays.stream(face).anyMatch(index -> index < 0 || index >= vertices.size())) {
        throw damaged();
      }
      FaceTriangulation.triangles(Arrays.stream(face).mapToObj(vertices::get).toList())
          .forEach(corner -> mesh.addCorner(corner.x(), corner.y(), corner.z()));
    }
    return mesh;
  }

  private void declare(List<String> words) {
    String line = String.join(" ", words);
    if (line.startsWith("format binary_")) {
      order = line.contains("_big_") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    } else if (line.matches("element \\S+ \\d{1,10}")) {
      elements.add(new Element(words.get(1), Long.parseLong(words.get(2)), new ArrayList<>()));
    } else if (line.matches("property (list \\S+ )?\\S+ \\S+")
        && !elements.isEmpty()
        && TYPES.keySet().containsAll(words.subList(words.size() == 5 ? 2 : 1, words.size() - 1))) {
      String name = words.get(words.size() - 1);
      String type = words.get(words.size() - 2);
      Optional<String> countType = words.size() == 5 ? Optional.of(words.get(2)) : Optional.empty();
      elements.get(elements.size() - 1).properties.add(new Property(name, type, countType));
    } else if (line.startsWith("element") || line.startsWith("property")) {
      throw damaged();
    }
  }

  private void readItem(Element element) throws IOException {
    Vector vertex = new Vector(0, 0, 0);
    for (Property property : element.properties) {
      if (property.countType.isEmpty()) {
        double value = number(property.type);
        int axis = AXES.indexOf(property.name);
        if (axis >= 0) {
          vertex = vertex.with(axis, value);
        }
        continue;
      }
      double count = number(property.countType.get());
      if (!(count >= 0 && count <= MAX_CORNERS) || count != Math.rint(count)) {
        throw damaged();
      }
      int[] list = new int[(int) count];
      for (int k = 0; k < list.length; k++) {
        list[k] = (int) number(property.type);
      }
      if (element.name.equals("face") && property.name.startsWith("vertex_ind")) {
        faces.add(list);
      }
    }
    if (element.name.equals("vertex")) {
      for (int axis = 0; axis < 3; axis++) {
        MeshFiles.checkCoordinate(vertex.get(axis), DataPlace.of(file)::error);
      }
      vertices.add(vertex);
    }
  }

  private double number(String type) throws IOException {
    if (order == null) {
      String word = "";
      while (word.isEmpty()) {
        word = readUntil(" \t\r\n");
      }
      return decimals.parseOrNan(word, DataPlace.of(file)::error);
    }
    SampleType stored = requireNonNull(TYPES.get(type));
    byte[] bytes = in.readNBytes(stored.bytes());
    if (bytes.length < stored.bytes()) {
      throw damaged();
    }
    return stored.read(ByteBuffer.wrap(bytes).order(order), 0);
  }

  /** Reads up to one of these characters or the end of the file, and fails if already there. */
  private String readUntil(String ends) throws IOException {
    StringBuilder text = new StringBuilder();
    int next = in.read();
    while (next >= 0 && ends.indexOf(next) < 0 && text.length() < MAX_TOKEN_LENGTH) {
      text.append((char) next);
      next = in.read();
    }
    if (next < 0 && text.isEmpty()) {
      throw damaged();
    }
    return text.toString();
  }

  private InputException damaged() {
    return DataPlace.of(file).error(Message.of("formats.ply.damaged"));
  }
}
