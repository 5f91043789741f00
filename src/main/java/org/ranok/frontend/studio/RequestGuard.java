package org.ranok.frontend.studio;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import org.ranok.support.text.Message;

/** Refuses requests from other web sites and from other users of this computer. */
final class RequestGuard {
  private final String token;
  private final List<String> hosts;

  RequestGuard(int port) {
    byte[] secret = new byte[20];
    new SecureRandom().nextBytes(secret);
    token = HexFormat.of().formatHex(secret);
    String suffix = port == 80 ? "" : ":" + port;
    hosts = List.of("127.0.0.1" + suffix, "localhost" + suffix);
  }

  String token() {
    return token;
  }

  /** Refuses a foreign Host (DNS rebinding) and a foreign Origin (a cross-site request). */
  void checkSource(Headers headers) {
    List<String> host = headers.getOrDefault("Host", List.of());
    if (host.size() != 1 || !hosts.contains(host.get(0))) {
      throw new HttpException(403, Message.of("studio.foreign-host"));
    }
    if (!headers.getOrDefault("Origin", List.of()).stream()
        .allMatch(("http://" + host.get(0))::equals)) {
      throw new HttpException(403, Message.of("studio.foreign-origin"));
    }
  }

  void checkToken(Headers headers) {
    String given = Objects.requireNonNullElse(headers.getFirst("X-Ranok-Token"), "");
    if (!MessageDigest.isEqual(given.getBytes(UTF_8), token.getBytes(UTF_8))) {
      throw new HttpException(401, Message.of("studio.bad-token"));
    }
  }
}
