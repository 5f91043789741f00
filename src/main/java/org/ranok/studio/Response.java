package org.ranok.studio;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import org.ranok.concurrent.Cancelled;
import org.ranok.io.OutputFile;
import org.ranok.text.Failures;
import org.ranok.text.InputException;

/** An HTTP response; {@code about} is JSON that describes a picture, or nothing. */
record Response(int status, String type, byte[] body, String about) {
  /** Ace sets styles inline; no script may be inline, or come from anywhere else. */
  private static final String POLICY =
      "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' blob: data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

  /** The answer to a question that a newer one displaced, which is no error. */
  private static final int NO_CONTENT = 204;

  static Response of(JsonElement json) {
    return json(200, json);
  }

  static Response of(String type, OutputFile.Content content, String about) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      content.writeTo(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Response(200, type, out.toByteArray(), about);
  }

  static Response failure(Throwable failure) {
    if (failure instanceof Cancelled) {
      return new Response(NO_CONTENT, "text/plain", new byte[0], "");
    }
    JsonObject json = new JsonObject();
    json.addProperty("error", Failures.explain(failure));
    return json(
        failure instanceof HttpException refusal
            ? refusal.status
            : failure instanceof InputException ? 422 : 500,
        json);
  }

  void send(HttpExchange exchange) throws IOException {
    Headers headers = exchange.getResponseHeaders();
    headers.set("Content-Type", type);
    headers.set("Content-Security-Policy", POLICY);
    headers.set("X-Content-Type-Options", "nosniff");
    headers.set("Referrer-Policy", "no-referrer");
    headers.set("Cache-Control", "no-store");
    headers.set("X-Ranok-About", URLEncoder.encode(about, UTF_8).replace("+", "%20"));
    boolean bodiless = status == NO_CONTENT || exchange.getRequestMethod().equals("HEAD");
    exchange.sendResponseHeaders(status, bodiless ? -1 : body.length);
    if (!bodiless) {
      exchange.getResponseBody().write(body);
    }
  }

  private static Response json(int status, JsonElement json) {
    return new Response(status, "application/json", json.toString().getBytes(UTF_8), "");
  }
}
