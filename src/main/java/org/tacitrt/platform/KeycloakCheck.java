package org.tacitrt.platform;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.security.cert.CertPathBuilderException;
import java.security.cert.CertificateException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.tacitrt.Refusal;

/**
 * Asks Keycloak whether the realm exists and knows Tacit's client. Only Keycloak's own "no" is a
 * {@link Refusal}. Any other answer may come from a proxy while Keycloak is away, and plans must
 * keep arriving then.
 */
final class KeycloakCheck {
  private static final Duration TIMEOUT = Duration.ofSeconds(10);
  private static final String FORM_OF_ADDRESS =
      "its address has the form https://keycloak.example.org/realms/tacit.";

  private final Settings.Oidc oidc;
  private final Duration timeout;
  private final HttpClient client;

  KeycloakCheck(Settings.Oidc oidc, @Nullable Path caFile) {
    this(oidc, caFile, TIMEOUT);
  }

  KeycloakCheck(Settings.Oidc oidc, @Nullable Path caFile, Duration timeout) {
    this.oidc = oidc;
    this.timeout = timeout;
    client = HttpClient.newBuilder().sslContext(Authorities.jvmAnd(caFile).context(null)).build();
  }

  /** Returns a warning if nobody can sign in at the moment. */
  Optional<String> run() {
    try {
      return checkRealm();
    } catch (IOException e) {
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (cause instanceof CertificateException || cause instanceof CertPathBuilderException) {
          return Optional.of(
              subject()
                  + "shows a certificate that is not trusted for that name, so nobody can sign in;"
                  + " if it is the right one, put its authority in TACIT_CA_FILE.");
        }
      }
      return Optional.of(subject() + "does not answer; nobody can sign in until it does.");
    }
  }

  private Optional<String> checkRealm() throws IOException {
    URI discovery = URI.create(oidc.url() + "/.well-known/openid-configuration");
    HttpResponse<String> response = send(HttpRequest.newBuilder(discovery));
    String endpoint = field(response, "token_endpoint");
    if (endpoint.matches("https?://[^/\\s]+/[!-~]*")) {
      return checkClient(URI.create(endpoint));
    }
    if (field(response, "error").equals("Realm does not exist")) {
      throw new Refusal(subject() + "is not a realm; " + FORM_OF_ADDRESS);
    }
    return Optional.of(notKeycloak(response) + " If this lasts, check that " + FORM_OF_ADDRESS);
  }

  /** A code that does not exist is refused in any case, but only after the client is checked. */
  private Optional<String> checkClient(URI endpoint) throws IOException {
    String form =
        "grant_type=authorization_code&code=none&client_id="
            + URLEncoder.encode(oidc.clientId(), UTF_8)
            + "&client_secret="
            + URLEncoder.encode(oidc.clientSecret(), UTF_8);
    HttpResponse<String> response =
        send(
            HttpRequest.newBuilder(endpoint)
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(form)));
    String error = field(response, "error");
    if (error.equals("invalid_client")
        || (error.equals("unauthorized_client") && response.statusCode() == 401)) {
      throw new Refusal(
          subject()
              + "has no client '"
              + oidc.clientId()
              + "' with that secret; check TACIT_OIDC_CLIENT_ID and TACIT_OIDC_CLIENT_SECRET.");
    }
    return response.statusCode() > 400 ? Optional.of(notKeycloak(response)) : Optional.empty();
  }

  private String notKeycloak(HttpResponse<String> response) {
    return subject()
        + "does not answer, and something else does with the status "
        + response.statusCode()
        + "; nobody can sign in until Keycloak is back.";
  }

  /** A request's own time-out would end with the headers, and a proxy may stall after them. */
  private HttpResponse<String> send(HttpRequest.Builder request) throws IOException {
    Future<HttpResponse<String>> response =
        client.sendAsync(
            request.version(HttpClient.Version.HTTP_1_1).build(),
            HttpResponse.BodyHandlers.ofString());
    try {
      return response.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
    } catch (ExecutionException | TimeoutException e) {
      throw new IOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException(e);
    } finally {
      response.cancel(true);
    }
  }

  private static String field(HttpResponse<String> response, String name) {
    try {
      return new ObjectMapper().readTree(response.body()).path(name).asText();
    } catch (JsonProcessingException notJson) {
      return "";
    }
  }

  private String subject() {
    return "Keycloak at " + oidc.url() + " (TACIT_OIDC_URL) ";
  }
}
