package org.ranok.formats.mesh;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.ranok.formats.Xml;
import org.ranok.geometry.mesh.IndexedMesh;
import org.ranok.support.io.FileNames;
import org.ranok.support.io.OutputFile;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;

/** The formats in which a mesh can be written. */
public enum MeshFormat {
  STL,
  OBJ,
  THREE_MF;

  private static final String SCHEMAS = "http://schemas.openxmlformats.org/package/2006/";

  /** Returns the format for the file's extension, and refuses any other extension. */
  public static MeshFormat of(Path file) {
    return switch (FileNames.extension(file)) {
      case "stl" -> STL;
      case "obj" -> OBJ;
      case "3mf" -> THREE_MF;
      default -> throw new InputException(Message.of("formats.mesh.unknown-extension", file));
    };
  }

  public OutputFile.Content content(IndexedMesh mesh) {
    return switch (this) {
      case STL -> out -> BinaryStl.write(mesh, out);
      case OBJ -> OutputFile.text(out -> writeObj(mesh, out));
      case THREE_MF -> out -> write3mf(mesh, out);
    };
  }

  private static void writeObj(IndexedMesh mesh, Writer out) throws IOException {
    double[] xyz = mesh.xyz();
    int[] corners = mesh.corners();
    for (int k = 0; k < xyz.length; k += 3) {
      out.write("v " + xyz[k] + " " + xyz[k + 1] + " " + xyz[k + 2] + "\n");
    }
    for (int k = 0; k < corners.length; k += 3) {
      out.write(
          "f " + (corners[k] + 1) + " " + (corners[k + 1] + 1) + " " + (corners[k + 2] + 1) + "\n");
    }
  }

  /** Writes a 3MF package, in which one unit of the model is a millimetre. */
  private static void write3mf(IndexedMesh mesh, OutputStream out) throws IOException {
    ZipOutputStream zip = new ZipOutputStream(out);
    double[] xyz = mesh.xyz();
    int[] corners = mesh.corners();
    add(
        zip,
        "[Content_Types].xml",
        text ->
            text.write(
                "<Types xmlns=\""
                    + SCHEMAS
                    + "content-types\"><Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/><Default Extension=\"model\" ContentType=\"application/vnd.ms-package.3dmanufacturing-3dmodel+xml\"/></Types>"));
    add(
        zip,
        "_rels/.rels",
        text ->
            text.write(
                "<Relationships xmlns=\""
                    + SCHEMAS
                    + "relationships\"><Relationship Id=\"model\" Target=\"/3D/3dmodel.model\" Type=\"http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel\"/></Relationships>"));
    add(
        zip,
        "3D/3dmodel.model",
        text -> {
          text.write(
              "<model unit=\"millimeter\" xmlns=\"http://schemas.microsoft.com/3dmanufacturing/core/2015/02\"><resources><object id=\"1\" type=\"model\"><mesh><vertices>\n");
          for (int k = 0; k < xyz.length; k += 3) {
            float x = (float) xyz[k];
            float y = (float) xyz[k + 1];
            float z = (float) xyz[k + 2];
            text.write("<vertex x=\"" + x + "\" y=\"" + y + "\" z=\"" + z + "\"/>\n");
          }
          text.write("</vertices><triangles>\n");
          for (int k = 0; k < corners.length; k += 3) {
            int a = corners[k];
            int b = corners[k + 1];
            int c = corners[k + 2];
            text.write("<triangle v1=\"" + a + "\" v2=\"" + b + "\" v3=\"" + c + "\"/>\n");
          }
          text.write(
              "</triangles></mesh></object></resources><build><item objectid=\"1\"/></build></model>\n");
        });
    zip.finish();
  }

  private static void add(ZipOutputStream zip, String name, OutputFile.TextContent xml)
      throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    OutputFile.text(
            text -> {
              text.write(Xml.DECLARATION + "\n");
              xml.writeTo(text);
            })
        .writeTo(zip);
    zip.closeEntry();
  }
}
