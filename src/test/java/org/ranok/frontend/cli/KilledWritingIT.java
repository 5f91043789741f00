package org.ranok.frontend.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jdi.Bootstrap;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.connect.Connector;
import com.sun.jdi.connect.LaunchingConnector;
import com.sun.jdi.event.BreakpointEvent;
import com.sun.jdi.event.ClassPrepareEvent;
import com.sun.jdi.event.Event;
import com.sun.jdi.event.EventSet;
import com.sun.jdi.event.VMDisconnectEvent;
import com.sun.jdi.request.ClassPrepareRequest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ranok.fixtures.Run;
import org.ranok.support.io.FileNames;

/**
 * A debugger stops the real process before each step of its writing. What is on disk then is what a
 * kill at that step would leave, and it must be the old result, the new one, or a refusal.
 */
@Tag("slow")
class KilledWritingIT {
  private static final Set<String> STEPS =
      Set.of("newOutputStream", "copy", "move", "deleteIfExists");

  @TempDir Path folder;
  private Path out;
  private Path script;
  private int copies;

  /** The command is expected to end with this exit status. */
  private int status;

  @BeforeEach
  void prepare() throws IOException {
    out = Files.createDirectory(folder.resolve("out"));
    script =
        Files.writeString(
            folder.resolve("disc.ranok"), "RECTBMP(16, 16) CONSTANT r = 1 RETURN r^2 - x^2 - y^2");
  }

  @Test
  void mImages() throws Exception {
    check(
        "render " + script + " --view m-images -o " + out.resolve("m.png") + " --set r=",
        List.of("1", "2"),
        left -> said(Run.of("eval", left.resolve("m.n1.png"), "--at", "1.5,0")),
        "were not written together");
  }

  @Test
  void heightMaps() throws Exception {
    check(
        "heightmap scripts/data/knob.stl -o " + out.resolve("part") + " --size ",
        List.of("8", "12"),
        left -> said(Run.of("eval", left.resolve("part.ranok"), "--at", "0.3,0.2,0.5")),
        "were not written together");
  }

  @Test
  void frames() throws Exception {
    check(
        "render " + script + " -o " + out.resolve("f.png") + " --animate r=",
        List.of("1:2:3", "3:4:3"),
        left -> noticeOrFiles(left, "f.png.ranok-unfinished.txt", "RANOK was stopped"),
        "Run the same command again");
  }

  @Test
  void marks() throws Exception {
    Path answers = Files.createDirectory(folder.resolve("answers"));
    Files.writeString(answers.resolve("a.ranok"), "RETURN CIRCLE(0, 0, 1.1)");
    check(
        "mark "
            + script
            + " "
            + answers
            + " --csv "
            + out.resolve("m.csv")
            + " --report "
            + out.resolve("m.html")
            + " --tolerance ",
        List.of("0.5", "0.01"),
        left -> noticeOrFiles(left, "m.csv.ranok-unfinished.txt", "RANOK was stopped"),
        "Run the same command again");
  }

  @Test
  void thePicturesOfAFailedTest() throws Exception {
    Path tested = Files.copy(script, out.resolve("disc.ranok"));
    Run.of("test", tested, "--approve").succeeded();
    status = 1;
    check(
        "test " + tested + " --set r=",
        List.of("2", "3"),
        left -> noticeOrFiles(left, "disc.received.png.ranok-unfinished.txt", "RANOK was stopped"),
        "Run the same command again");
  }

  @Test
  void aSite() throws Exception {
    check(
        "publish -o " + out + " --lang ",
        List.of("ru", "en"),
        left -> noticeOrFiles(left, "index.html", "publish was stopped"),
        "Run the same command again");
  }

  /**
   * The command ends with one of two values, and {@code result} reads what it has left in a folder.
   */
  private void check(
      String command, List<String> values, Function<Path, String> result, String cause)
      throws Exception {
    run(command + values.get(0));
    String old = result.apply(out);
    List<Path> states = statesOf(command + values.get(1));
    String fresh = result.apply(out);

    List<String> found = states.stream().map(result).toList();
    assertThat(fresh).isNotEqualTo(old).doesNotContain(cause);
    assertThat(found)
        .contains(old)
        .anyMatch(each -> each.contains(cause))
        .allMatch(each -> each.equals(old) || each.equals(fresh) || each.contains(cause));
    for (Path state : states) {
      String again = (command + values.get(1)).replace(out.toString(), state.toString());
      run(again);
      assertThat(result.apply(state)).isEqualTo(fresh);
    }
  }

  private void run(String command) {
    Run run = Run.of((Object[]) command.split(" "));
    assertThat(run.status()).as(run.err()).isEqualTo(status);
  }

  private List<Path> statesOf(String command) throws Exception {
    LaunchingConnector launcher = Bootstrap.virtualMachineManager().defaultConnector();
    Map<String, Connector.Argument> arguments = launcher.defaultArguments();
    arguments.get("main").setValue("-jar target/ranok.jar " + command);
    VirtualMachine process = launcher.launch(arguments);
    ClassPrepareRequest writing = process.eventRequestManager().createClassPrepareRequest();
    writing.addClassFilter("org.ranok.support.io.OutputFile");
    writing.enable();
    List<Path> states = new ArrayList<>();
    while (true) {
      EventSet events = process.eventQueue().remove();
      for (Event event : events) {
        if (event instanceof VMDisconnectEvent) {
          assertThat(process.process().waitFor()).isEqualTo(status);
          return states;
        } else if (event instanceof ClassPrepareEvent) {
          process.classesByName(Files.class.getName()).get(0).methods().stream()
              .filter(method -> STEPS.contains(method.name()))
              .forEach(
                  method ->
                      process
                          .eventRequestManager()
                          .createBreakpointRequest(method.location())
                          .enable());
        } else if (event instanceof BreakpointEvent) {
          states.add(copyOfOutput());
        }
      }
      events.resume();
    }
  }

  private Path copyOfOutput() throws IOException {
    Path copy = folder.resolve("state" + copies++);
    try (Stream<Path> files = Files.walk(out)) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(out.relativize(file).toString()));
      }
    }
    return copy;
  }

  private static String said(Run run) {
    return run.out() + (run.status() == 0 ? "" : run.err());
  }

  private static String noticeOrFiles(Path left, String notice, String words) {
    try (Stream<Path> files = Files.walk(left)) {
      if (Files.exists(left.resolve(notice))
          && Files.readString(left.resolve(notice)).contains(words)) {
        return Files.readString(left.resolve(notice));
      }
      Map<Path, Integer> contents = new TreeMap<>();
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        if (!FileNames.name(file).startsWith(".")) {
          contents.put(left.relativize(file), Arrays.hashCode(Files.readAllBytes(file)));
        }
      }
      return contents.toString();
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }
}
