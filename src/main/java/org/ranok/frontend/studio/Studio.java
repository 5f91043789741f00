package org.ranok.frontend.studio;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonPrimitive;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.ranok.formats.Json;
import org.ranok.jobs.service.Environment;
import org.ranok.support.text.FrontEnd;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Language;
import org.ranok.support.text.Message;

/** The studio's HTTP server, which listens only on the loopback address. */
public final class Studio implements AutoCloseable {
  public static final Duration DEFAULT_TIME_LIMIT = Duration.ofSeconds(30);

  /** The browser keeps unsaved work for each port, so this one is used whenever it is free. */
  private static final int DEFAULT_PORT = 7265;

  private static final int PORTS_TRIED = 20;
  private static final int MAX_REQUEST_MEGABYTES = 4;
  private static final int MAX_CONNECTIONS = 64;
  private static final int SECONDS_TO_SEND_A_REQUEST = 10;

  /** The Ace editor needs inline styles. Scripts may come only from this server's files. */
  private static final String POLICY =
      "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' blob: data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

  private final HttpServer server;
  private final ExecutorService handlers = Executors.newCachedThreadPool();
  private final RequestGuard guard;
  private final Jobs jobs;
  private final Routes routes;
  private final SavedScripts saved;
  private final Optional<Language> language;

  private Studio(
      HttpServer server,
      ScriptDirectory directory,
      Duration timeLimit,
      Optional<Language> language) {
    this.language = language;
    this.server = server;
    saved = new SavedScripts(directory);
    routes = new Routes(directory, saved.folderId(), Exercise.lessons(), Environment.local());
    guard = new RequestGuard(server.getAddress().getPort());
    jobs = new Jobs(timeLimit);
    server.setExecutor(handlers);
    server.createContext("/", this::handle);
    server.start();
  }

  /** Starts a server. Without a port, it takes the first free one from the default on. */
  public static Studio start(Path folder, OptionalInt port, Duration timeLimit) {
    return start(folder, port, timeLimit, Optional.empty());
  }

  /** Starts a server whose page uses the given language, or else the browser's. */
  public static Studio start(
      Path folder, OptionalInt port, Duration timeLimit, Optional<Language> language) {
    ScriptDirectory directory = new ScriptDirectory(folder);
    // The JDK's server takes these settings only as system properties.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    System.setProperty("sun.net.httpserver.maxReqTime", "" + SECONDS_TO_SEND_A_REQUEST);
    System.setProperty("jdk.httpserver.maxConnections", "" + MAX_CONNECTIONS);
    for (int tried = 0; ; tried++) {
      int next = port.orElse(DEFAULT_PORT + tried);
      try {
        InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
        HttpServer server = HttpServer.create(new InetSocketAddress(loopback, next), 0);
        return new Studio(server, directory, timeLimit, language);
      } catch (IOException e) {
        if (port.isPresent() || tried == PORTS_TRIED || !(e instanceof BindException)) {
          throw new InputException(
              Message.of("studio.port-unavailable", next, String.valueOf(e.getMessage())), e);
        }
      }
    }
  }

  /** Returns the page's address, with the token that its requests need. */
  public String address() {
    return "http://127.0.0.1:" + server.getAddress().getPort() + "/?token=" + guard.token();
  }

  InetAddress listeningAddress() {
    return server.getAddress().getAddress();
  }

  @Override
  public void close() {
    server.stop(0);
    handlers.shutdownNow();
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      String tag = exchange.getRequestHeaders().getFirst("X-Ranok-Language");
      Optional.ofNullable(tag).flatMap(Language::find).orElse(Language.ENGLISH).choose();
      FrontEnd.STUDIO.choose();
      Response response;
      try {
        response = answer(exchange);
      } catch (RuntimeException | VirtualMachineError e) {
        response = Response.failure(e);
      }
      send(response, exchange);
    }
  }

  private Response answer(HttpExchange exchange) throws IOException {
    guard.checkSource(exchange.getRequestHeaders());
    String path = String.valueOf(exchange.getRequestURI().getRawPath());
    boolean isApi = path.startsWith("/api/");
    if (isApi) {
      guard.checkToken(exchange.getRequestHeaders());
    }
    if (!exchange.getRequestMethod().equals(isApi ? "POST" : "GET")) {
      throw new HttpException(405, Message.of("studio.wrong-method"));
    }
    if (!isApi) {
      return Pages.at(path, language);
    }
    byte[] body = exchange.getRequestBody().readNBytes((MAX_REQUEST_MEGABYTES << 20) + 1);
    if (body.length > MAX_REQUEST_MEGABYTES << 20) {
      throw new HttpException(413, Message.of("studio.request.too-large", MAX_REQUEST_MEGABYTES));
    }
    Request request = Request.parse(new String(body, UTF_8));
    String route = path.substring("/api/".length());
    return switch (route) {
      case "progress" -> Response.of(Json.number(jobs.progress(request.text("of"))));
      case "stop" -> Response.of(new JsonPrimitive(jobs.stop(request.text("of"))));
      case "open" -> Response.of(saved.open(request.text("name")));
      case "save" ->
          Response.of(
              saved.save(request.text("name"), request.text("text"), request.text("version", "")));
      case "version" -> Response.of(saved.version(request.text("name")));
      default ->
          jobs.run(request.text("lane", ""), progress -> routes.answer(route, request, progress));
    };
  }

  private static void send(Response response, HttpExchange exchange) throws IOException {
    Headers headers = exchange.getResponseHeaders();
    headers.set("Content-Type", response.type());
    headers.set("Content-Security-Policy", POLICY);
    headers.set("X-Content-Type-Options", "nosniff");
    headers.set("Referrer-Policy", "no-referrer");
    headers.set("Cache-Control", "no-store");
    headers.set("X-Ranok-About", URLEncoder.encode(response.about(), UTF_8).replace("+", "%20"));
    boolean bodiless =
        response.status() == Response.NO_CONTENT || exchange.getRequestMethod().equals("HEAD");
    exchange.sendResponseHeaders(response.status(), bodiless ? -1 : response.body().length);
    if (!bodiless) {
      exchange.getResponseBody().write(response.body());
    }
  }
}
