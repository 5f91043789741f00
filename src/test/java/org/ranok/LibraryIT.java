package org.ranok;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ranok.fixtures.Programs;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** A program that depends on the Maven artifact can do every job without the optional libraries. */
class LibraryIT {
  private static final Path LIBRARY = Path.of("target/ranok-library.jar").toAbsolutePath();
  private static final String PROGRAM =
      """
      import java.nio.file.*;
      import java.util.Map;
      import org.ranok.*;

      public class Example {
        public static void main(String[] arguments) throws Exception {
          Model ball = Model.compile("ARGUMENT x, y, z RECTBMP(32, 32) RETURN SPHERE(0, 0, 0, 3)");
          ball.save(Path.of("ball.png"), View.SOLID);
          ball.saveMesh(Path.of("ball.stl"), 16);
          Path scripts = Files.createDirectory(Path.of("scripts"));
          Files.writeString(scripts.resolve("disc.ranok"), "RETURN CIRCLE(0, 0, 1)");
          Ranok.standard().publish(scripts, Map.of(), Path.of("site"));
        }
      }
      """;

  @TempDir Path folder;

  @Test
  void itRendersMeshesAndPublishes() throws Exception {
    List<String> classPath = new ArrayList<>(List.of(LIBRARY.toString()));
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (entry.endsWith(".jar") && !entry.matches(".*(picocli|jline|webjars|teavm|ranok).*")) {
        classPath.add(entry);
      }
    }
    Files.writeString(folder.resolve("Example.java"), PROGRAM);
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();

    Programs.run(folder, java, "-cp", String.join(File.pathSeparator, classPath), "Example.java");

    for (String file : List.of("ball.png", "ball.stl", "site/engine.js", "site/ace/ace.js")) {
      assertThat(folder.resolve(file)).isNotEmptyFile();
    }
  }

  @Test
  void itPullsInNeitherTheEditorNorTheLibrariesOfTheTerminal() throws Exception {
    String needed = "/*/*[name()='dependencies']/*[not(*[name()='optional' or name()='scope'])]";
    NodeList found =
        (NodeList)
            XPathFactory.newInstance()
                .newXPath()
                .evaluate(
                    needed + "/*[name()='groupId']",
                    new InputSource("pom.xml"),
                    XPathConstants.NODESET);

    assertThat(IntStream.range(0, found.getLength()).mapToObj(k -> found.item(k).getTextContent()))
        .contains("org.antlr")
        .doesNotContain("info.picocli", "org.jline", "org.webjars");
  }
}
