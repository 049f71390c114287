package org.tacitrt.sources.query;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.tacitrt.Refusal;
import org.tacitrt.dicom.net.Peer;
import org.tacitrt.dicom.net.QueryClient;
import org.tacitrt.platform.Actor;
import org.tacitrt.platform.Settings;
import org.tacitrt.platform.audit.AuditTrail;
import org.tacitrt.sources.ClusterLock;
import org.tacitrt.sources.DicomTls;
import org.tacitrt.sources.ImportedFingerprints;
import org.tacitrt.store.Failures;
import org.tacitrt.store.Poller;

/**
 * Queries the configured archive on its schedule or on request, from one replica at a time. If that
 * replica dies during a query, another takes over.
 */
@Singleton
public class ArchiveQuery {
  private static final Logger LOG = Logger.getLogger(ArchiveQuery.class);
  private static final String NOT_CONFIGURED =
      "No archive is queried, since TACIT_QUERY_HOST is not set.";

  private final Settings settings;
  private final @Nullable Peer peer;
  private final ClusterLock lock;
  private final QueryRuns runs;
  private final StoredInventory inventory;
  private final ImportedFingerprints ledger;
  private final AuditTrail audit;
  private final Poller poller = new Poller("query", Duration.ofSeconds(2), this::step);
  private volatile boolean stopping;

  ArchiveQuery(
      Settings settings,
      DicomTls tls,
      ClusterLock lock,
      QueryRuns runs,
      StoredInventory inventory,
      ImportedFingerprints ledger,
      AuditTrail audit) {
    Settings.Query query = settings.query();
    this.settings = settings;
    this.peer =
        query.host() == null || !settings.serving()
            ? null
            : new Peer(
                query.aeTitle(), query.host(), query.port(), query.tls() ? tls.forClient() : null);
    this.lock = lock;
    this.runs = runs;
    this.inventory = inventory;
    this.ledger = ledger;
    this.audit = audit;
  }

  public QueryStatus status() {
    return peer == null
        ? new QueryStatus(false, "", false, null, false, NOT_CONFIGURED)
        : runs.status(peer.toString());
  }

  /** Asks for a run ahead of the schedule, and returns at once. */
  public QueryStatus runNow(Actor actor) {
    if (peer == null) {
      throw new Refusal(Refusal.Kind.CONFLICT, NOT_CONFIGURED);
    }
    runs.request();
    audit.record(actor, "requested query", "archive " + peer.aeTitle(), "");
    poller.nudge();
    return status();
  }

  /** After the node listens, since the archive calls it back. */
  void start(@Observes @Priority(Interceptor.Priority.PLATFORM_AFTER + 1) StartupEvent start) {
    poller.start(peer == null ? 0 : 1);
  }

  void stop(@Observes @Priority(Interceptor.Priority.PLATFORM_BEFORE - 1) ShutdownEvent stop) {
    stopping = true;
    poller.stop();
  }

  private boolean step() {
    lock.ifFree("query", this::runIfDue);
    return false;
  }

  private void runIfDue() {
    if (peer != null && runs.begin(settings.query().every())) {
      VisitReport.Outcome outcome = visit(peer);
      // A run that was broken off stays marked as running, for the next start or another replica.
      if (!stopping && runs.finish(outcome) && outcome.failed()) {
        LOG.warnf("The query of %s failed; the Imports page says why.", peer);
      }
    }
  }

  private VisitReport.Outcome visit(Peer archive) {
    LocalDate today = LocalDate.now(ZoneId.systemDefault());
    LocalDate since = today.minusDays(settings.query().lookBackDays());
    try (var client = new QueryClient(archive, settings.dicom().aeTitle())) {
      VisitReport.Outcome outcome =
          new Retrieval(client, inventory, today, () -> stopping).fetchSince(since);
      ledger.forgetUnseen();
      return outcome;
    } catch (Refusal refusal) {
      return new VisitReport.Outcome(true, refusal.getMessage());
    } catch (RuntimeException e) {
      LOG.errorf("The query failed: %s", Failures.describe(e));
      return new VisitReport.Outcome(true, "The query failed; the service's log has the cause.");
    }
  }
}
