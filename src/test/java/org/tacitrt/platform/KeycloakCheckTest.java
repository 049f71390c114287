package org.tacitrt.platform;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeycloakCheckTest {
  private HttpServer server;
  private String realm;

  @BeforeEach
  void start() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.start();
    realm = "http://127.0.0.1:" + server.getAddress().getPort() + "/realms/tacit";
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          404 | 404 page not found
          404 | {"error": "Not Found"}
          403 | <h1>Forbidden</h1>
          200 | <h1>Down for maintenance</h1>
          503 | no healthy upstream
          """)
  void theAnswerOfAProxyIsOnlyAWarning(int status, String body) {
    answer("/", status, body);

    assertThat(check().orElseThrow()).contains("does not answer", "status " + status);
  }

  @Test
  void soIsItsDemandForALogin() {
    serveDiscovery();
    answer("/realms/tacit/token", 401, "Authorization Required");

    assertThat(check().orElseThrow()).contains("status 401");
  }

  @Test
  @Timeout(30)
  void soIsAnAnswerThatNeverEnds() {
    server.createContext(
        "/",
        exchange -> {
          exchange.sendResponseHeaders(200, 100);
          exchange.getResponseBody().write('{');
          exchange.getResponseBody().flush();
        });
    var oidc = new Settings.Oidc(URI.create(realm), "tacit", "secret");

    assertThat(new KeycloakCheck(oidc, null, Duration.ofMillis(500)).run().orElseThrow())
        .contains("does not answer");
  }

  @Test
  void keycloaksOwnRefusalOfTheRealmStopsTheStart() {
    answer("/", 404, "{\"error\": \"Realm does not exist\"}");

    assertThatThrownBy(this::check).hasMessageContaining("is not a realm");
  }

  @Test
  void soDoesItsRefusalOfTheSecret() {
    serveDiscovery();
    answer("/realms/tacit/token", 401, "{\"error\": \"unauthorized_client\"}");

    assertThatThrownBy(this::check).hasMessageContaining("TACIT_OIDC_CLIENT_SECRET");
  }

  private Optional<String> check() {
    return new KeycloakCheck(new Settings.Oidc(URI.create(realm), "tacit", "secret"), null).run();
  }

  private void serveDiscovery() {
    answer("/", 200, "{\"token_endpoint\": \"" + realm + "/token\"}");
  }

  private void answer(String path, int status, String body) {
    server.createContext(
        path,
        exchange -> {
          byte[] bytes = body.getBytes(UTF_8);
          exchange.sendResponseHeaders(status, bytes.length);
          exchange.getResponseBody().write(bytes);
          exchange.close();
        });
  }
}
