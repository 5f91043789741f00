package org.ranok.frontend.studio;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.ranok.support.concurrent.Cancelled;
import org.ranok.support.io.OutputFile;
import org.ranok.support.text.Failures;
import org.ranok.support.text.InputException;

/** An HTTP response. {@code about} is JSON that describes a binary body, or is empty. */
public record Response(int status, String type, byte[] body, String about) {
  /** This status answers a request that a newer one cancelled, which is not an error. */
  static final int NO_CONTENT = 204;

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

  public static Response failure(Throwable failure) {
    if (failure instanceof Cancelled) {
      return new Response(NO_CONTENT, "text/plain", new byte[0], "");
    }
    JsonObject json = new JsonObject();
    json.addProperty("error", Failures.explain(failure));
    if (failure instanceof HttpException http) {
      return json(http.status, json);
    }
    return json(failure instanceof InputException ? 422 : 500, json);
  }

  private static Response json(int status, JsonElement json) {
    return new Response(status, "application/json", json.toString().getBytes(UTF_8), "");
  }
}
