package org.tacitrt.web;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Set;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.tacitrt.Refusal;
import org.tacitrt.catalog.ProtocolStore;
import org.tacitrt.catalog.StoredProtocol;
import org.tacitrt.ct.CtWindow;
import org.tacitrt.dvh.PlanDose;
import org.tacitrt.platform.CurrentUser;
import org.tacitrt.platform.Roles;
import org.tacitrt.platform.audit.AuditTrail;
import org.tacitrt.report.MetricTable;
import org.tacitrt.review.ChosenReason;
import org.tacitrt.review.Comparisons;
import org.tacitrt.review.DecisionEntry;
import org.tacitrt.review.DecisionRequest;
import org.tacitrt.review.DecisionSource;
import org.tacitrt.review.Decisions;
import org.tacitrt.review.PlanDetail;
import org.tacitrt.review.PlanDetails;
import org.tacitrt.review.PlanDoses;
import org.tacitrt.review.Worklist;

/** The page of a plan, the decision on it, and its comparison with another. */
@Path("/plans/{id}")
@Produces(Html.TYPE)
@RolesAllowed({Roles.ONCOLOGIST, Roles.PLANNER, Roles.PHYSICIST, Roles.ADMIN})
public class PlanPages {
  private final PlanDetails details;
  private final PlanDoses doses;
  private final Decisions decisions;
  private final Worklist worklist;
  private final ProtocolStore protocols;
  private final AuditTrail audit;
  private final CurrentUser user;
  private final Flash flash;
  private final PhysicianChoice physician;
  private final Comparisons comparisons;

  PlanPages(
      PlanDetails details,
      PlanDoses doses,
      Decisions decisions,
      Worklist worklist,
      ProtocolStore protocols,
      AuditTrail audit,
      CurrentUser user,
      Flash flash,
      PhysicianChoice physician,
      Comparisons comparisons) {
    this.comparisons = comparisons;
    this.physician = physician;
    this.details = details;
    this.doses = doses;
    this.decisions = decisions;
    this.worklist = worklist;
    this.protocols = protocols;
    this.audit = audit;
    this.user = user;
    this.flash = flash;
  }

  @GET
  public String plan(
      @RestPath long id,
      @RestQuery @Nullable Integer revision,
      @RestQuery @Nullable Long screening) {
    return Templates.plan(view(id, revision, screening), RefusedDecision.NONE).render();
  }

  /** The large view of the dose, in three planes. */
  @GET
  @Path("views")
  public String planes(@RestPath long id, @RestQuery @Nullable Integer revision) {
    PlanView view = view(id, revision, null);
    if (!view.sliceable()) {
      throw PlanDoses.noDose(id);
    }
    return Templates.planes(view, List.of(CtWindow.values())).render();
  }

  @GET
  @Path("next")
  public Response next(@RestPath long id) {
    return worklist
        .next(id, physician.keys())
        .map(next -> Html.redirect("/plans/" + next))
        .orElseGet(() -> flash.after("/", () -> "No other plan is waiting."));
  }

  /** A first decision leads on to the next plan that waits, and a correction back to its own. */
  @POST
  @Path("decisions")
  @RolesAllowed(Roles.ONCOLOGIST)
  public Response decide(
      @RestPath long id,
      @RestForm @DefaultValue("") String decision,
      @RestForm @DefaultValue("") String reason,
      @RestForm @DefaultValue("") String about,
      @RestForm @Nullable Long screeningId,
      @RestForm @Nullable Long corrects) {
    if (screeningId == null || !Set.of("accepted", "rejected").contains(decision)) {
      throw new Refusal(
          "The form does not say what was decided on which screening; open plan " + id + " again.");
    }
    DecisionEntry entry;
    try {
      entry =
          decisions.decide(
              id,
              new DecisionRequest(
                  decision.equals("accepted"),
                  reason,
                  ChosenReason.ofCode(about),
                  screeningId,
                  corrects),
              DecisionSource.DASHBOARD,
              user.actor());
    } catch (Refusal refusal) {
      return Html.refused(
          refusal,
          Templates.plan(
                  view(id, null, null),
                  new RefusedDecision(decision, reason, about, refusal.getMessage()))
              .render());
    }
    if (corrects != null) {
      return flash.after(
          "/plans/" + id + "?revision=" + entry.revision(),
          () -> "The decision is corrected to " + decision + ".");
    }
    return worklist
        .next(id, physician.keys())
        .map(next -> flash.about(id, "/plans/" + next, "The previous plan was " + decision + "."))
        .orElseGet(() -> flash.about(id, "/", "The plan was " + decision + "."));
  }

  /** Any TG-263 metrics of every structure, as a part of the plan's page. */
  @GET
  @Path("metrics")
  public String metrics(
      @RestPath long id,
      @RestQuery @Nullable Integer revision,
      @RestQuery @DefaultValue("") String metrics) {
    MetricTable table;
    try {
      table = MetricTable.of(doses.metrics(id, revision, MetricTable.names(metrics)));
      audit.record(user.actor(), "viewed", "plan " + id, "metrics");
    } catch (Refusal refusal) {
      table = MetricTable.refused(refusal.getMessage());
    }
    return Templates.structureMetrics(table).render();
  }

  @GET
  @Path("comparison/{otherId}")
  public String comparison(
      @RestPath long id,
      @RestQuery @Nullable Integer revision,
      @RestPath long otherId,
      @RestQuery @Nullable Integer otherRevision) {
    PlanDetail own = details.viewAlone(id, revision, user.actor());
    PlanDetail other = details.viewAlone(otherId, otherRevision, user.actor());
    String reviewer = own.reviewer().name();
    return Templates.comparison(
            ComparisonView.of(
                view(comparisons.judgedNow(own, reviewer), false),
                view(comparisons.judgedNow(other, reviewer), false),
                List.of(own, other)))
        .render();
  }

  private PlanView view(long id, @Nullable Integer revision, @Nullable Long screening) {
    return view(details.view(id, revision, screening, user.actor()), screening != null);
  }

  private PlanView view(PlanDetail detail, boolean pastScreening) {
    long id = detail.plan().id();
    PlanDose dose = doses.of(id, detail.revision()).orElse(null);
    boolean general = dose != null && detail.metrics().isEmpty();
    return new PlanView(
        detail,
        dose,
        general
            ? MetricTable.of(doses.metrics(id, detail.revision(), MetricTable.FOR_ANY_SITE))
            : null,
        protocols.inUse().stream().map(StoredProtocol::protocol).toList(),
        pastScreening);
  }
}
