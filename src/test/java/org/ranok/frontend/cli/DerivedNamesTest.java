package org.ranok.frontend.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ranok.fixtures.Run;
import org.ranok.support.io.FileNames;

/** A derived file name replaces only RANOK's own files, and two runs' files are never mixed. */
class DerivedNamesTest {
  private static final Path MESH = Path.of("src/test/resources/differential/wedge.obj");
  private static final Path RELEASED = Path.of("src/test/resources/format-1");

  @TempDir Path folder;
  private Path script;

  @BeforeEach
  void writeTheScript() throws IOException {
    script =
        Files.writeString(
            folder.resolve("disc.ranok"), "RECTBMP(16, 16) CONSTANT r = 1 RETURN r^2 - x^2 - y^2");
  }

  @ParameterizedTest
  @CsvSource({
    "disc.png, render SCRIPT -o FOLDER",
    "disc.gif, render SCRIPT --animate r=1:2:2 -o FOLDER",
    "m.n3.png, render SCRIPT --view m-images -o FOLDER/m.png",
    "f-002.png, render SCRIPT --animate r=1:2:2 -o FOLDER/f.png",
    "f-001.bmp, render SCRIPT --animate r=1:2:2 -o FOLDER/f.bmp",
    "f-001.svg, render SCRIPT --animate r=1:2:2 -o FOLDER/f.svg",
    "f-001.npy, render SCRIPT --animate r=1:2:2 -o FOLDER/f.npy",
    "f-001.fvm, render SCRIPT --animate r=1:2:2 -o FOLDER/f.fvm",
    "part.ranok, heightmap MESH --size 8 -o FOLDER/part",
    "part.lower.png, heightmap MESH --size 8 -o FOLDER/part"
  })
  void aForeignFileIsKeptAndOurOwnIsReplaced(String name, String command) throws IOException {
    Path file = folder.resolve(name);
    if (List.of("png", "gif").contains(FileNames.extension(file))) {
      ImageIO.write(
          new BufferedImage(16, 16, BufferedImage.TYPE_INT_RGB),
          FileNames.extension(file),
          file.toFile());
    } else {
      Files.writeString(file, "RETURN 1 // my homework");
    }
    byte[] mine = Files.readAllBytes(file);

    run(command).failed(1, "will not replace " + file);
    assertThat(file).hasBinaryContent(mine);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("disc.ranok", name);

    Files.delete(file);
    run(command).succeeded();
    run(command).succeeded();
  }

  @Test
  void aNameThatIsGivenInFullIsReplaced() throws IOException {
    Files.writeString(folder.resolve("a.png"), "old");

    run("render SCRIPT -o FOLDER/a.png").succeeded();

    assertThat(ImageIO.read(folder.resolve("a.png").toFile()).getWidth()).isEqualTo(16);
  }

  @Test
  void aPictureOfTheUsersIsNeitherReplacedNorRemovedByATest() throws IOException {
    Path mine = Files.writeString(folder.resolve("disc.diff.png"), "mine");

    run("test SCRIPT --approve").succeeded();
    assertThat(run("test SCRIPT --set r=3").out()).contains("will not replace " + mine);

    assertThat(mine).hasContent("mine");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aGeneratedScriptIsReplacedOnlyUntilItIsEdited(boolean isOfAnEarlierRelease)
      throws IOException {
    String command = "heightmap MESH --size 12 -o FOLDER/wedge";
    Path generated = folder.resolve("wedge.ranok");
    for (boolean isEdited : new boolean[] {false, true}) {
      if (isOfAnEarlierRelease) {
        copyReleasedMaps("wedge.ranok", "wedge.upper.png", "wedge.lower.png");
      } else {
        run(command).succeeded();
      }
      if (isEdited) {
        Files.writeString(
            generated, Files.readString(generated).replace("RETURN solid", "RETURN solid & z < 1"));
        run("eval FOLDER/wedge.ranok --at 0,0,0").succeeded();
      }

      assertThat(run(command).status()).isEqualTo(isEdited ? 1 : 0);
    }
    assertThat(generated).content().contains("z < 1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"wedge.ranok", "wedge.upper.png", "wedge.lower.png"})
  void mapsOfTwoRunsAreRefusedWithTheOddName(String odd) throws IOException {
    run("heightmap MESH --size 12 -o FOLDER/wedge").succeeded();
    copyReleasedMaps(odd);

    run("eval FOLDER/wedge.ranok --at 0,0,0").failed(1, odd + " and ");

    copyReleasedMaps("wedge.ranok", "wedge.upper.png", "wedge.lower.png");
    run("eval FOLDER/wedge.ranok --at 0,0,0").succeeded();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void mImagesOfTwoModelsAreRefusedWithTheOddName(int odd) {
    run("render SCRIPT --view m-images -o FOLDER/m.png").succeeded();
    String single = "render SCRIPT --view n" + odd + " -o FOLDER/m.n" + odd + ".png";

    run(single + " --set r=2").succeeded();
    run("eval FOLDER/m.n1.png --at 1.5,0")
        .failed(1, "ranok: " + folder.resolve("m.n" + odd + ".png") + " and ");

    // The files are tagged with their model, so the four may also be written one by one.
    run(single).succeeded();
    run("eval FOLDER/m.n1.png --at 1.5,0").succeeded();
  }

  @Test
  void mImagesOfAnEarlierReleaseAreReplacedAsOurOwn() throws IOException {
    Files.copy(RELEASED.resolve("grey8.n1.png"), folder.resolve("m.n1.png"));

    run("render SCRIPT --view m-images -o FOLDER/m.png").succeeded();
  }

  @Test
  void twoScriptsAreNotApprovedAsOnePicture() throws IOException {
    Path other = Files.writeString(folder.resolve("disc.txt"), "RECTBMP(16, 16) RETURN x");

    Run run = run("test FOLDER --approve");

    assertThat(run.out()).contains(script + " and " + other + " draw different pictures");
    assertThat(run.status()).isOne();
    assertThat(folder.resolve("disc.approved.png")).doesNotExist();
  }

  @Test
  void aCellOfTheMarksIsTextWithEitherSeparator() throws IOException {
    Path answers = Files.createDirectory(folder.resolve("answers"));
    Files.writeString(answers.resolve("Ivanov,=1+1, @a,-2+3,.ranok"), "RETURN x");

    run("mark SCRIPT FOLDER/answers --csv FOLDER/marks.csv").succeeded();

    String row = Files.readAllLines(folder.resolve("marks.csv")).get(1);
    assertThat(row.split("[,;]"))
        .hasSizeGreaterThan(6)
        .noneMatch(cell -> cell.matches("[ \"]*[-=+@].*"));
  }

  private void copyReleasedMaps(String... names) throws IOException {
    for (String name : names) {
      Files.copy(
          RELEASED.resolve("maps").resolve(name),
          folder.resolve(name),
          StandardCopyOption.REPLACE_EXISTING);
    }
  }

  private Run run(String command) {
    return Run.of(
        List.of(command.split(" ")).stream()
            .map(
                word ->
                    word.replace("SCRIPT", script.toString())
                        .replace("MESH", MESH.toString())
                        .replace("FOLDER", folder.toString()))
            .toArray());
  }
}
