package org.ranok.frontend.studio;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks each guard against a server that the test starts. */
class StudioGuardsTest {
  private static final String SLOW = "RETURN FLOB(PARAMETRIC(t, 0, 7, COS(t), SIN(t), 200000))";

  @TempDir Path outside;
  private Path folder;
  private Studio studio;
  private int port;
  private String token;

  @BeforeEach
  void start() throws IOException {
    folder = Files.createDirectory(outside.resolve("folder"));
    Files.writeString(outside.resolve("secret.ranok"), "CONSTANT hidden = 1");
    studio = Studio.start(folder, OptionalInt.of(0), Duration.ofSeconds(3));
    port = URI.create(studio.address()).getPort();
    token = studio.address().replaceFirst(".*token=", "");
  }

  @AfterEach
  void stop() {
    studio.close();
  }

  @Test
  void listensOnLoopbackOnly() {
    assertThat(studio.listeningAddress().isLoopbackAddress()).isTrue();
  }

  @Test
  void theLegendHasItsReleasedKeys() throws IOException {
    assertThat(
            URLDecoder.decode(
                ask("picture", "text", "RETURN x", "view", "mask")
                    .lines()
                    .filter(line -> line.contains("legend"))
                    .findFirst()
                    .orElseThrow(),
                UTF_8))
        .contains(
            "\"isScale\":false",
            "\"colours\":[\"#ffffff\",\"#000000\"",
            "\"labels\":[\"f ≥ 0\",\"f < 0\"");
  }

  @Test
  void refusesOtherHostsAndOrigins() throws IOException {
    assertThat(send("GET /", "Host: 127.0.0.1:" + port, ""))
        .startsWith("HTTP/1.1 200")
        .contains("default-src 'self'")
        .doesNotContain(token);
    assertThat(send("GET /", "Host: other.example:" + port, "")).startsWith("HTTP/1.1 403");
    assertThat(send("POST /api/files", headers() + "\r\nOrigin: http://other.example", "{}"))
        .startsWith("HTTP/1.1 403");
    assertThat(send("POST /api/files", headers() + "\r\nOrigin: null", "{}"))
        .startsWith("HTTP/1.1 403");
    assertThat(send("POST /api/files", headers() + "\r\nOrigin: http://127.0.0.1:" + port, "{}"))
        .startsWith("HTTP/1.1 200");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "shelf",
        "files",
        "open",
        "save",
        "analyse",
        "picture",
        "download",
        "probe",
        "profile",
        "contour",
        "measure",
        "descend",
        "progress",
        "stop"
      })
  void everyQuestionNeedsTheToken(String route) throws IOException {
    String body = "{\"name\": \"a.ranok\", \"text\": \"RETURN x\"}";
    assertThat(send("POST /api/" + route, "Host: localhost:" + port, body))
        .startsWith("HTTP/1.1 401");
    assertThat(send("POST /api/" + route, headers() + "0", body)).startsWith("HTTP/1.1 401");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void eachStartHasItsOwnToken() {
    try (Studio other = Studio.start(folder, OptionalInt.of(0), Duration.ofSeconds(1))) {
      assertThat(other.address()).doesNotContain(token).matches(".*token=[0-9a-f]{40}");
    }
  }

  @Test
  void nothingOutsideTheFolderIsReadOrWritten() throws IOException {
    Files.createSymbolicLink(folder.resolve("link.ranok"), outside.resolve("secret.ranok"));
    Files.createSymbolicLink(folder.resolve("dangling.ranok"), outside.resolve("new.ranok"));
    Files.createSymbolicLink(folder.resolve("up"), outside);
    for (String name :
        List.of(
            "../secret.ranok",
            outside.resolve("secret.ranok").toString(),
            "link.ranok",
            "dangling.ranok",
            "up/secret.ranok",
            "up/new.ranok",
            "no/../../new.ranok")) {
      assertThat(ask("open", "name", name)).as(name).contains("outside the working folder");
      assertThat(ask("save", "name", name, "text", "x"))
          .as(name)
          .contains("outside the working folder");
      for (String form :
          List.of(
              "INCLUDE \"%s\" RETURN x",
              "RETURN MODEL(\"%s\")", "RETURN FLOB(CURVES(\"%s\"))", "RETURN HEIGHT(\"%s\")")) {
        assertThat(ask("analyse", "text", form.formatted(name)))
            .as(form + name)
            .contains("outside the working folder");
      }
    }
    assertThat(ask("analyse", "name", "../a.ranok", "text", "INCLUDE \"secret.ranok\" RETURN x"))
        .contains("outside the working folder");
    assertThat(ask("files")).endsWith("[]");
    assertThat(outside.toFile().list()).containsExactlyInAnyOrder("folder", "secret.ranok");
  }

  @Test
  void aFilesCompanionsAreConfinedToo() throws IOException {
    Files.write(folder.resolve("a.bil"), new byte[2]);
    Files.createSymbolicLink(folder.resolve("a.hdr"), outside.resolve("secret.ranok"));
    Files.copy(Path.of("src/test/resources/format-1/grey8.n1.png"), folder.resolve("m.n1.png"));
    Files.createSymbolicLink(folder.resolve("m.n2.png"), outside.resolve("secret.ranok"));
    assertThat(ask("analyse", "text", "RETURN HEIGHT(\"a.bil\")"))
        .contains("outside the working folder");
    assertThat(ask("analyse", "text", "RETURN MODEL(\"m.n1.png\")"))
        .contains("outside the working folder");
  }

  @Test
  void onlyThePagesOwnFilesAndOnlyScriptsAreServed() throws IOException {
    for (String path :
        List.of("/../secret.ranok", "/%2e%2e/Studio.class", "/Studio.class", "/ace/../../x.js")) {
      assertThat(send("GET " + path, headers(), "")).as(path).startsWith("HTTP/1.1 404");
    }
    assertThat(ask("save", "name", "run.sh", "text", "x")).contains("only scripts");
  }

  @Test
  void requestsAreLimitedInSizeAndForm() throws IOException {
    assertThat(send("POST /api/analyse", headers(), " ".repeat((4 << 20) + 1)))
        .startsWith("HTTP/1.1 413");
    assertThat(send("POST /api/analyse", headers(), "[")).startsWith("HTTP/1.1 400");
    assertThat(ask("picture", "text", "RECTBMP(9000, 9000) RETURN x", "view", "mask"))
        .contains("2,048 voxels a side");
  }

  @Test
  void aRunawayScriptIsStoppedAndLeavesTheServerUsable() throws IOException {
    assertThat(ask("picture", "text", SLOW, "view", "shade")).contains("the studio's limit of 3 s");
    assertThat(ask("picture", "text", "RECTBMP(9, 9) RETURN x", "view", "mask"))
        .startsWith("HTTP/1.1 200");
  }

  @Test
  void aNewQuestionCancelsTheStaleOneOfItsLane() throws Exception {
    FutureTask<String> stale =
        new FutureTask<>(() -> ask("picture", "text", SLOW, "view", "shade", "lane", "a"));
    new Thread(stale).start();
    while (!stale.isDone()) {
      ask("files", "lane", "a");
      Thread.sleep(100);
    }
    assertThat(stale.get()).startsWith("HTTP/1.1 204");
  }

  @Test
  void aLongMeasurementReportsItsProgressAndCanBeStopped() throws Exception {
    FutureTask<String> measuring =
        new FutureTask<>(
            () -> ask("measure", "text", "RETURN SIN(1e4*x*y) + SIN(1e4*x)", "lane", "a"));
    new Thread(measuring).start();
    while (!measuring.isDone() && !ask("progress", "of", "a").matches("(?s).*\\n0\\.\\d+")) {
      Thread.sleep(10);
    }
    assertThat(ask("stop", "of", "a")).endsWith("true");
    assertThat(measuring.get()).startsWith("HTTP/1.1 204");
    assertThat(ask("progress", "of", "a")).endsWith("null");
  }

  private String headers() {
    return "Host: 127.0.0.1:" + port + "\r\nX-Ranok-Token: " + token;
  }

  private String ask(String route, String... members) throws IOException {
    JsonObject json = new JsonObject();
    for (int k = 0; k < members.length; k += 2) {
      json.addProperty(members[k], members[k + 1]);
    }
    return send("POST /api/" + route, headers(), json.toString());
  }

  /** Sends a request over a bare socket, since HTTP clients will not send a false Host. */
  private String send(String line, String headers, String body) throws IOException {
    try (Socket socket = new Socket(InetAddress.getByName("127.0.0.1"), port)) {
      byte[] bytes = body.getBytes(UTF_8);
      socket
          .getOutputStream()
          .write(
              (line
                      + " HTTP/1.1\r\n"
                      + headers
                      + "\r\nConnection: close\r\nContent-Length: "
                      + bytes.length
                      + "\r\n\r\n")
                  .getBytes(UTF_8));
      socket.getOutputStream().write(bytes);
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }
}
