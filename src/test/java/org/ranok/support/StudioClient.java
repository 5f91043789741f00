package org.ranok.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Map;
import java.util.OptionalInt;
import org.ranok.studio.Studio;

/** A studio of its own, and the questions that its page would ask. */
public final class StudioClient implements AutoCloseable {
  private final Studio studio;
  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  public StudioClient(Path folder) {
    studio = Studio.start(folder, OptionalInt.of(0), Studio.DEFAULT_TIME_LIMIT);
  }

  public JsonObject ask(String route, Map<String, Object> question)
      throws IOException, InterruptedException {
    URI page = URI.create(studio.address());
    HttpRequest request =
        HttpRequest.newBuilder(page.resolve("/api/" + route))
            .header("X-Ranok-Token", page.getQuery().substring("token=".length()))
            .POST(HttpRequest.BodyPublishers.ofString(new Gson().toJson(question)))
            .build();
    HttpResponse<String> response = client.send(request, HttpResponse.BodyHandlers.ofString());
    assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
    return JsonParser.parseString(response.body()).getAsJsonObject();
  }

  @Override
  public void close() {
    studio.close();
  }
}
