package org.tacitrt.platform;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.tacitrt.platform.database.ConnectedReleases;
import org.tacitrt.platform.database.DatabaseAddress;

/**
 * The Quarkus configuration that follows from the settings. Passwords are not in it, since Quarkus
 * would expand a dollar sign in them; it asks {@link ServiceCredentials} for those.
 */
final class QuarkusProperties {
  private final Map<String, String> properties = new HashMap<>();

  private QuarkusProperties() {}

  static Map<String, String> of(Settings settings, DatabaseAddress database) {
    QuarkusProperties all = new QuarkusProperties();
    all.set("quarkus.datasource.jdbc.url", database.jdbcUrl());
    all.set(
        "quarkus.datasource.jdbc.additional-jdbc-properties.ApplicationName",
        ConnectedReleases.APPLICATION_NAME);
    all.set("quarkus.datasource.jdbc.max-size", settings.storage().poolSize());
    all.set("quarkus.http.host-enabled", settings.serving());
    all.set("quarkus.scheduler.enabled", settings.serving());
    // The default looks up the name of this host, and stops the start if that does not resolve.
    all.set("quarkus.quartz.instance-id", UUID.randomUUID());
    all.set("quarkus.log.console.json.enabled", settings.logs().json());
    all.set("tacit.log.level", settings.logs().level());
    all.set("tacit.learning.cron", settings.learning().cron());
    all.http(settings.http());
    Settings.Oidc oidc = settings.oidc();
    if (oidc != null && settings.serving()) {
      all.oidc(settings, oidc);
    }
    return all.properties;
  }

  private void http(Settings.Http http) {
    set("quarkus.http.host", http.bindAddress());
    Path certificate = http.tls().certificate();
    Path key = http.tls().key();
    if (certificate == null || key == null) {
      set("quarkus.http.port", http.port());
    } else {
      set("quarkus.http.ssl-port", http.port());
      set("quarkus.http.insecure-requests", "disabled");
      set("quarkus.tls.https.key-store.pem.0.cert", certificate);
      set("quarkus.tls.https.key-store.pem.0.key", key);
      set("quarkus.http.tls-configuration-name", "https");
    }
  }

  private void oidc(Settings settings, Settings.Oidc oidc) {
    set("quarkus.oidc.tenant-enabled", true);
    set("quarkus.oidc.auth-server-url", oidc.url());
    set("quarkus.oidc.client-id", oidc.clientId());
    set("quarkus.oidc.token.audience", oidc.clientId());
    set(
        "quarkus.oidc.roles.role-claim-path",
        "realm_access/roles,resource_access/\"" + oidc.clientId() + "\"/roles");
    set("quarkus.oidc.authentication.force-redirect-https-scheme", settings.secure());
    set("quarkus.oidc.authentication.cookie-force-secure", settings.secure());
    // Derived from the client's secret, so that every replica can read every other's cookies.
    set("quarkus.oidc.authentication.state-secret", key("state", oidc));
    set("quarkus.oidc.token-state-manager.encryption-secret", key("session", oidc));
    if (settings.caFile() != null) {
      set("quarkus.oidc.tls.tls-configuration-name", KeycloakTrust.NAME);
    }
  }

  private static String key(String purpose, Settings.Oidc oidc) {
    return Secrets.digest(purpose + ":" + oidc.clientSecret());
  }

  private void set(String name, Object value) {
    properties.put(name, value.toString());
  }
}
