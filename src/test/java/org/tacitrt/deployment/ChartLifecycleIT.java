package org.tacitrt.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tacitrt.testing.Waiting.patiently;

import com.fasterxml.jackson.databind.JsonNode;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.Pod;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tacitrt.testing.Api;
import org.tacitrt.testing.Programs;
import org.tacitrt.testing.TacitProcess.Outcome;

/**
 * Helm installs, upgrades and uninstalls each example on a real API server, in a namespace that
 * enforces the restricted Pod Security Standard. The Prometheus Operator's two kinds are stand-ins
 * that take any fields; {@link ChartIT} checks those against the operator's model.
 */
@Tag("system")
class ChartLifecycleIT {
  private static final String EXAMPLES = "org.tacitrt.deployment.Chart#examples";
  private static final String MONITORING = "monitoring.coreos.com";

  @TempDir static Path folder;
  private static ApiServer server;
  private static Path lastRelease;
  private static Outcome withoutTheOperator;

  @BeforeAll
  static void start() throws Exception {
    lastRelease = chartOfTheLastRelease();
    server = new ApiServer();
    server.start();
    createRestrictedNamespace("unmonitored");
    withoutTheOperator =
        server.helm(
            "install",
            "tacit",
            Chart.FOLDER,
            "-n",
            "unmonitored",
            "-f",
            Chart.valuesOf("hospital"));
    defineKind("ServiceMonitor");
    defineKind("PrometheusRule");
  }

  @AfterAll
  static void stop() {
    if (server != null) {
      server.close();
    }
  }

  @ParameterizedTest
  @MethodSource(EXAMPLES)
  void anExampleIsInstalledAndItsPodsAreAdmitted(String example) {
    createRestrictedNamespace(example);
    Chart chart = Chart.render(example);

    helm(example, "install", "tacit", Chart.FOLDER, "-f", Chart.valuesOf(example));

    assertThat(stored(example, chart)).containsOnly(200);
    JsonNode replica = deployment(example).at("/spec/template/spec");
    createPod(example, "replica", replica).expect(201);
    createPod(example, "test", chart.only(Pod.class).getSpec()).expect(201);

    helm(example, "uninstall", "tacit");

    assertThat(stored(example, chart)).containsOnly(404);
  }

  @ParameterizedTest
  @MethodSource(EXAMPLES)
  void theLastReleaseIsUpgradedInPlaceWithItsOwnValues(String example) {
    String namespace = example + "-upgraded";
    createRestrictedNamespace(namespace);
    Path values = lastRelease.resolve(Chart.FOLDER.relativize(Chart.valuesOf(example)));
    helm(namespace, "install", "tacit", lastRelease, "-f", values);
    JsonNode before = deployment(namespace);

    helm(namespace, "upgrade", "tacit", Chart.FOLDER, "--reuse-values", "--set=image.tag=next");

    JsonNode after = deployment(namespace);
    assertThat(after.at("/metadata/uid")).isEqualTo(before.at("/metadata/uid"));
    assertThat(after.at("/spec/template/spec/containers/0/image").asText()).isEqualTo("tacit:next");
    assertThat(after.at("/spec/strategy/type").asText()).isEqualTo("Recreate");
    createPod(namespace, "replica", after.at("/spec/template/spec")).expect(201);

    helm(namespace, "upgrade", "tacit", Chart.FOLDER, "--reuse-values", "--set=workers=3");
    assertThat(deployment(namespace).at("/spec/strategy/rollingUpdate/maxUnavailable").asText())
        .as("A change of settings causes no outage")
        .isEqualTo("0");

    helm(namespace, "uninstall", "tacit");

    assertThat(stored(namespace, Chart.render(example))).containsOnly(404);
  }

  @Test
  void theNamespacesRefuseAPodThatIsNotRestricted() {
    Chart chart = Chart.render("minimal", "securityContext.allowPrivilegeEscalation=true");

    assertThat(createPod("unmonitored", "replica", chart.replica().getSpec()).expect(403).text())
        .contains("violates PodSecurity", "allowPrivilegeEscalation");
  }

  @Test
  void withoutThePrometheusOperatorTheChartSaysSoAndInstallsNothing() {
    assertThat(withoutTheOperator.status()).isNotZero();
    assertThat(withoutTheOperator.output())
        .contains(
            "metrics.serviceMonitor.enabled needs the Prometheus Operator",
            "lacks its PrometheusRule CRD. Install the operator, or set the value to false.");
    assertThat(stored("unmonitored", Chart.render("hospital"))).containsOnly(404);
  }

  /** Runs a command that must succeed without a warning, such as one of Pod Security. */
  private static void helm(String namespace, Object... arguments) {
    List<Object> line = new ArrayList<>(List.of(arguments));
    line.add("--namespace=" + namespace);
    assertThat(Programs.succeeded(server.helm(line.toArray()))).doesNotContainIgnoringCase("warn");
  }

  /** The status with which the server answers for each object that Helm installs. */
  private static List<Integer> stored(String namespace, Chart chart) {
    return chart.manifests().stream()
        .filter(manifest -> !(manifest instanceof Pod))
        .map(manifest -> server.api().get(path(namespace, manifest)).status())
        .toList();
  }

  private static String path(String namespace, HasMetadata object) {
    String api = object.getApiVersion().equals("v1") ? "/api/" : "/apis/";
    return api
        + String.join(
            "/",
            object.getApiVersion(),
            "namespaces",
            namespace,
            object.getPlural(),
            object.getMetadata().getName());
  }

  private static JsonNode deployment(String namespace) {
    return server
        .api()
        .get("/apis/apps/v1/namespaces/" + namespace + "/deployments/tacit")
        .expect(200)
        .json();
  }

  /** Pod Security only warns of a Deployment, and acts when a controller creates its pods. */
  private static Api.Reply createPod(String namespace, String name, Object spec) {
    return server
        .api()
        .post(
            "/api/v1/namespaces/" + namespace + "/pods",
            Map.of("metadata", Map.of("name", name), "spec", spec));
  }

  private static void createRestrictedNamespace(String name) {
    Map<String, String> labels =
        Map.of(
            "pod-security.kubernetes.io/enforce", "restricted",
            "pod-security.kubernetes.io/warn", "restricted");
    Api api = server.api();
    api.post("/api/v1/namespaces", Map.of("metadata", Map.of("name", name, "labels", labels)))
        .expect(201);
    api.post(
            "/api/v1/namespaces/" + name + "/serviceaccounts",
            Map.of("metadata", Map.of("name", "default")))
        .expect(201);
  }

  private static void defineKind(String kind) {
    String plural = kind.toLowerCase(Locale.ROOT) + "s";
    String definition =
        """
        {"metadata": {"name": "%1$s.%2$s"},
         "spec": {"group": "%2$s", "scope": "Namespaced", "names": {"kind": "%3$s", "plural": "%1$s"},
           "versions": [{"name": "v1", "served": true, "storage": true, "schema":
             {"openAPIV3Schema": {"type": "object", "x-kubernetes-preserve-unknown-fields": true}}}]}}
        """
            .formatted(plural, MONITORING, kind);
    server
        .api()
        .post("/apis/apiextensions.k8s.io/v1/customresourcedefinitions", definition)
        .expect(201);
    Api discovery =
        server
            .api()
            .header(
                "Accept", "application/json;g=apidiscovery.k8s.io;v=v2;as=APIGroupDiscoveryList");
    patiently().until(() -> discovery.get("/apis").text().contains(plural));
  }

  private static Path chartOfTheLastRelease() throws IOException {
    String commit = Files.readString(Path.of(".ci/last-release")).strip();
    Path archive = folder.resolve("chart.tar");
    Outcome outcome =
        Programs.attempt("git", "archive", "--output=" + archive, commit, Chart.FOLDER);
    assertThat(outcome.status())
        .as("The clone holds the last release, commit %s. Git says: %s", commit, outcome.output())
        .isZero();
    Programs.run("tar", "-xf", archive, "-C", folder);
    return folder.resolve(Chart.FOLDER);
  }
}
