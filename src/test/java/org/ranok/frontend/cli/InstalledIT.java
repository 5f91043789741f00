package org.ranok.frontend.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.ranok.fixtures.Docs;
import org.ranok.fixtures.Run;

/** Unpacks the release archive elsewhere, and uses it as its users will. */
@DisabledOnOs(OS.WINDOWS)
class InstalledIT {
  private static final String NAME = "ranok-" + System.getProperty("ranok.version");

  @TempDir static Path place;
  private static Path home;

  private record Finished(int status, String output) {}

  @BeforeAll
  static void unpack() throws Exception {
    Path folder = Files.createDirectory(place.resolve("with space"));
    assertThat(
            shell(
                    folder,
                    "jar xf '"
                        + Path.of("target", NAME + ".zip").toAbsolutePath()
                        + "' && chmod +x */ranok")
                .status)
        .isZero();
    home = folder.resolve(NAME);
    Files.createSymbolicLink(
        Files.createDirectory(place.resolve("bin")).resolve("ranok"),
        Path.of("..", "with space", NAME, "ranok"));
  }

  @Test
  void drawsFromAnyFolderThroughALinkInTheCLocale() throws Exception {
    Finished run =
        shell(
            Files.createDirectory(place.resolve("work")),
            "n=$(printf '\\320\\272\\321\\200\\321\\203\\320\\263 1'); echo 'RETURN x' > \"$n.ranok\"; LC_ALL=C ranok render \"$n.ranok\" && test -s \"$n.png\" && ranok --version");
    assertThat(run)
        .isEqualTo(new Finished(0, "Wrote круг 1.png\n" + NAME.replaceFirst("-", " ") + "\n"));
  }

  @Test
  @Tag("slow")
  void everyCommandInTheManualAndTheHelpRuns() throws Exception {
    Set<String> commands = new LinkedHashSet<>();
    Docs.blocks("sh")
        .forEach(
            block ->
                block
                    .lines()
                    .filter(line -> line.matches("(.*\\| )?(\\./)?ranok\\b.*"))
                    .forEach(commands::add));
    for (String name : Cli.COMMANDS) {
      commands.add(Run.of(name, "--help").out().split("Example:\n")[1].strip());
    }
    assertThat(commands).hasSizeGreaterThan(20);
    for (String command : commands) {
      boolean runsOn = command.contains("studio") || command.contains("--watch");
      Finished run =
          runsOn
              ? untilFirstLine(command.replace("studio", "studio --no-open"))
              : shell(home, command);
      assertThat(run.status).as(command + "\n" + run.output).isZero();
      assertThat(run.output).as(command).doesNotContainIgnoringCase("warning");
    }
  }

  @Test
  void theDocumentedJavaExampleRuns() throws Exception {
    Files.writeString(home.resolve("Example.java"), Docs.blocks("java").get(0));
    assertThat(shell(home, "java -cp ranok.jar Example.java && test -s disc.png"))
        .isEqualTo(new Finished(0, "0.6875\n"));
    Files.writeString(home.resolve("Example.java"), Docs.blocks("java").get(1));
    assertThat(
            Double.parseDouble(
                shell(home, "java -cp ranok.jar Example.java && test -s around.svg").output))
        .isCloseTo(4 * Math.PI, within(1e-3));
  }

  @Test
  @Tag("slow")
  void aSmallHeapRefusesPlainlyAndKeepsTheEarlierOutput() throws Exception {
    String huge = "echo 'RETURN SUM(SIN(COS(SIN(x + i))) FOR i = 1 TO 1e6)' | ";
    assertThat(shell(home, huge + "JAVA_OPTS=-Xmx512m ranok check -").output)
        .contains("5,000,000 operations");
    assertThat(
            shell(
                    home,
                    "echo earlier > kept.png; JAVA_OPTS=-Xmx32m ranok render scripts/ring.ranok --size 4000x4000 -o kept.png; cat kept.png")
                .output)
        .startsWith("ranok: out of memory")
        .endsWith("\nearlier\n");
  }

  @Test
  @Tag("slow")
  void theLimitsOfMeshesAndOfMeasuringComeBeforeASmallHeapIsFull() throws Exception {
    String ranok = "' | JAVA_OPTS=-Xmx512m ranok ";
    assertThat(
            shell(
                    home,
                    "echo 'ARGUMENT x(5), y(5), z(5) RETURN SIN(9*x) + SIN(9*y) + SIN(9*z)"
                        + ranok
                        + "mesh - --size 1024 -o a.stl")
                .output)
        .contains("limit of 10,000,000 triangles");
    assertThat(shell(home, "echo 'RETURN SIN(300*x*y)" + ranok + "measure -").output)
        .contains("the work limit", "area_error");
  }

  @Test
  void beingKilledMidWriteKeepsTheEarlierOutput() throws Exception {
    Path folder = Files.createDirectory(place.resolve("killed"));
    Finished run =
        shell(
            folder,
            "echo earlier > a.png; echo 'RETURN x' > a.ranok; ranok render a.ranok -o a.png --size 30000x30000 & "
                + "until test -s .ranok-*.tmp; do sleep 0.05; done; kill -9 $!; wait; cat a.png");
    assertThat(run.output).endsWith("earlier\n");
  }

  @Test
  void aWrongOrOldJavaIsNamed() throws Exception {
    Path old = Files.createDirectories(place.resolve("old/bin")).resolve("java");
    Files.writeString(old, "#!/bin/sh\necho 'openjdk version \"1.8.0_391\"' >&2\n")
        .toFile()
        .setExecutable(true);
    assertThat(shell(place, "JAVA_HOME=$PWD/old ranok --version").output)
        .contains("is Java 1.8.0_391", "17 or newer");
    assertThat(shell(place, "JAVA_HOME=/absent ranok --version").output)
        .contains("JAVA_HOME is /absent, but there is no bin/java");
    assertThat(shell(place, "JAVA_HOME=\\\"$JAVA_HOME\\\" ranok --version").output)
        .contains("with quotes");
  }

  @Test
  void anotherCollectorAClosedPipeAndAnUnknownTerminalAreNoFaults() throws Exception {
    assertThat(shell(home, "JAVA_OPTS='-XX:+UseG1GC -Xmx1g' ranok check scripts/ring.ranok"))
        .isEqualTo(new Finished(0, ""));
    assertThat(shell(home, "yes 1+1 2>/dev/null | ranok | head -1"))
        .isEqualTo(new Finished(0, "2\n"));
    assumeTrue(
        System.getProperty("os.name").equals("Linux"),
        "/dev/full and script's options are Linux's");
    assertThat(shell(home, "ranok --help >/dev/full").status).isEqualTo(1);
    assertThat(shell(home, "echo :quit | TERM=unknown-kind script -qec ranok /dev/null").output)
        .contains("Ctrl-D")
        .doesNotContain("Exception");
  }

  /** The stand-in for Maven does what the real one does: it writes over its jar in place. */
  @Test
  void aRebuildLeavesARunningStudioWhole() throws Exception {
    Path checkout = Files.createDirectory(place.resolve("checkout"));
    shell(
        checkout,
        "mkdir -p grammar src/main src/browser scripts/lessons target tools; touch pom.xml; cp ../with*/*/ranok .; cp ../with*/*/ranok.jar target;"
            + " printf '#!/bin/sh\\necho spoilt >target/ranok.jar\\n' >tools/mvn; chmod +x tools/mvn");
    Process studio = start(checkout, "exec ./ranok studio --no-open --port 0");
    try {
      URI page = URI.create(studio.inputReader(UTF_8).readLine());
      assertThat(shell(checkout, "echo 'RETURN x' >scripts/mine.ranok; ./ranok --version").output)
          .doesNotContain("Building");
      assertThat(shell(checkout, "touch pom.xml; PATH=$PWD/tools:$PATH ./ranok --version").output)
          .contains("Building");
      try (InputStream in = page.toURL().openStream()) {
        assertThat(new String(in.readAllBytes(), UTF_8)).contains("studio.css");
      }
    } finally {
      studio.destroy();
    }
  }

  @Test
  void theArchiveHasAFileToDoubleClick() throws Exception {
    assertThat(Files.readString(home.resolve("open-studio.cmd")))
        .contains("ranok.cmd studio scripts\r\n");

    assertThat(untilFirstLine("env BROWSER=true sh open-studio.command").status).isZero();
  }

  /** The program script gives the REPL a real terminal. */
  @Test
  @EnabledOnOs(OS.LINUX)
  @Tag("slow")
  void theReplOutlivesCtrlCOnADumbTerminalAndItsScriptOutlivesAKill() throws Exception {
    Path folder = Files.createDirectory(place.resolve("repl"));
    String keys =
        "w() { until grep -qs \"$1\" $2; do sleep 0.1; done; }; w 'ranok>' log; echo 'first = 1'; w first '.ranok_unsaved/*'; sleep 0.5; printf '\\003'; w 'ranok>.*ranok>' log; echo 'second = 2'; w second '.ranok_unsaved/*'; kill -9 $(cat pid)";
    Files.writeString(folder.resolve("keys.sh"), keys);

    Finished run =
        shell(
            folder,
            "export HOME=$PWD TERM=dumb; timeout 60 sh keys.sh | script -qfc 'echo $$ > pid; exec ranok' log > /dev/null; printf ':restore\\n:list\\n' | ranok");

    assertThat(run.output).isEqualTo("CONSTANT first = 1\nCONSTANT second = 2\n");
  }

  @Test
  void everyBundledLibraryHasItsLicence() throws IOException {
    List<String> credited =
        Pattern.compile("(?<=\\(|, )[a-z][a-z.]+(?=[),])")
            .matcher(Files.readString(home.resolve("THIRD-PARTY-LICENSES.txt")))
            .results()
            .map(name -> name.group().replace('.', '/') + "/")
            .toList();
    try (ZipFile jar = new ZipFile(home.resolve("ranok.jar").toFile())) {
      assertThat(jar.stream().map(ZipEntry::getName))
          .filteredOn(name -> name.endsWith(".class") && !name.startsWith("org/ranok/"))
          .isNotEmpty()
          .allMatch(name -> credited.stream().anyMatch(name::startsWith));
    }
  }

  private static Finished untilFirstLine(String command) throws Exception {
    Process process = start(home, "exec " + command);
    String line = process.inputReader(UTF_8).readLine();
    process.destroy();
    process.waitFor();
    return new Finished(
        line.startsWith("http://127.0.0.1:") || line.startsWith("Wrote") ? 0 : 1, line);
  }

  private static Finished shell(Path folder, String command) throws Exception {
    Process process = start(folder, command);
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Finished(process.waitFor(), output);
  }

  private static Process start(Path folder, String command) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder("sh", "-c", command)
            .directory(folder.toFile())
            .redirectErrorStream(true);
    String java = System.getProperty("java.home");
    builder.environment().put("JAVA_HOME", java);
    builder.environment().put("HOME", place.toString());
    builder
        .environment()
        .put("PATH", place.resolve("bin") + ":" + java + "/bin:" + System.getenv("PATH"));
    builder.environment().remove("DISPLAY");
    Process process = builder.start();
    process.getOutputStream().close();
    return process;
  }
}
