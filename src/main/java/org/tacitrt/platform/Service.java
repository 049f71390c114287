package org.tacitrt.platform;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.quarkus.runtime.Quarkus;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.tacitrt.Refusal;
import org.tacitrt.platform.database.ConnectedReleases;
import org.tacitrt.platform.database.Database;
import org.tacitrt.platform.database.DatabaseAddress;
import org.tacitrt.platform.database.DatabaseTrouble;
import org.tacitrt.platform.database.Schema;

/**
 * Starts and stops the service: the settings, then the database, then Quarkus, and the reverse on
 * the way out. Once for each process. Whatever stops the start is thrown as a {@link Refusal}.
 */
public final class Service {
  /** What the application, which Quarkus constructs, needs to know of this start. */
  record Start(
      Settings settings,
      DatabaseAddress database,
      boolean demo,
      Optional<String> keycloakWarning,
      @Nullable Class<? extends Runnable> task) {}

  private static final Duration STOP_TIMEOUT = Duration.ofSeconds(90);
  private static final PrintWriter CONSOLE = new PrintWriter(System.out, true, UTF_8);
  private static volatile @Nullable Start start;
  private static volatile boolean stopping;

  private Service() {}

  /** Serves until the process is told to stop. The task bean, if any, runs once all is ready. */
  public static void run(ServeOptions options, @Nullable Class<? extends Runnable> task) {
    launch(options, true, task);
  }

  /**
   * Runs the task bean with no listeners, schedules or watchers, and returns. If a running service
   * holds the data folder, the task shares its database.
   */
  public static void runTask(ServeOptions options, Class<? extends Runnable> task) {
    launch(options, false, task);
  }

  /** Standard output, for the lines that an operator reads. */
  public static PrintWriter console() {
    return CONSOLE;
  }

  static Start start() {
    return requireNonNull(start, "The service has not been started.");
  }

  static Settings settings() {
    return start().settings();
  }

  static DatabaseAddress database() {
    return start().database();
  }

  private static void launch(
      ServeOptions options, boolean serving, @Nullable Class<? extends Runnable> task) {
    Settings settings = Settings.read(System.getenv(), options, serving);
    Optional<String> warning = serving ? checkSurroundings(settings) : Optional.empty();
    // The JVM halts when its hooks return, so this one waits for the orderly stop below.
    CountDownLatch stopped = new CountDownLatch(1);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> awaitStop(stopped), "tacit-stop"));
    try (Database database = Database.open(settings.storage(), !serving)) {
      Schema.requireKnown(database.address());
      ConnectedReleases.requireNoOther(database.address());
      start = new Start(settings, database.address(), options.demo(), warning, task);
      QuarkusProperties.of(settings, database.address()).forEach(System::setProperty);
      if (!stopping) {
        runQuarkus();
      }
    } finally {
      stopped.countDown();
    }
  }

  private static Optional<String> checkSurroundings(Settings settings) {
    Ports.requireFree(settings);
    Settings.Oidc oidc = settings.oidc();
    return oidc == null ? Optional.empty() : new KeycloakCheck(oidc, settings.caFile()).run();
  }

  private static void runQuarkus() {
    AtomicReference<Throwable> failed = new AtomicReference<>();
    Quarkus.run(ServiceApplication.class, (status, failure) -> failed.set(failure));
    Throwable failure = failed.get();
    // Quarkus fails to start in a JVM that has been told to stop.
    if (failure == null || stopping) {
      return;
    }
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof Refusal refusal) {
        throw refusal;
      }
    }
    Optional<DatabaseTrouble> trouble = DatabaseTrouble.of(failure);
    if (trouble.isPresent()) {
      throw new Refusal(
          Refusal.Kind.UNAVAILABLE, "Tacit stopped, because " + trouble.get().clause() + ".");
    }
    throw new IllegalStateException("Tacit stopped on an unexpected failure.", failure);
  }

  private static void awaitStop(CountDownLatch stopped) {
    stopping = true;
    try {
      if (!stopped.await(STOP_TIMEOUT.toSeconds(), TimeUnit.SECONDS)) {
        System.err.println(
            "Tacit did not stop in time; unfinished work resumes at the next start.");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
