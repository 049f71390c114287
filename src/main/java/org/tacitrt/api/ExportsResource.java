package org.tacitrt.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.tacitrt.constraints.GoalSheet;
import org.tacitrt.guidelines.ReviewerAccess;
import org.tacitrt.learning.Exports;
import org.tacitrt.platform.CurrentUser;
import org.tacitrt.platform.Roles;

/** Downloads of a protocol's guidelines, planning goals and decisions. */
@Path("/api/exports/{protocol}")
@Tag(name = "Exports")
@RolesAllowed({Roles.ONCOLOGIST, Roles.PLANNER, Roles.PHYSICIST, Roles.ADMIN})
public class ExportsResource {
  private static final String CSV = "text/csv; charset=UTF-8";

  /** Without it, Excel reads UTF-8 in the system's code page. */
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private final Exports exports;
  private final CurrentUser user;

  ExportsResource(Exports exports, CurrentUser user) {
    this.exports = exports;
    this.user = user;
  }

  @GET
  @Path("guidelines.json")
  @Produces(MediaType.APPLICATION_JSON)
  @Operation(summary = "The active guidelines, or a version, as the file that `tacit screen` takes")
  public Response guidelines(@RestPath String protocol, @RestQuery @Nullable String version) {
    return download(
        exports.guidelinesJson(
            protocol, Inputs.number("version", version), ReviewerAccess.of(user), user.actor()),
        protocol,
        "guidelines.json");
  }

  @GET
  @Path("goals.csv")
  @Produces(CSV)
  @Operation(summary = "The active guidelines, or a version, as planning goals")
  public Response goals(@RestPath String protocol, @RestQuery @Nullable String version) {
    return download(
        BYTE_ORDER_MARK
            + exports.planningGoalsCsv(protocol, Inputs.number("version", version), user.actor()),
        protocol,
        "goals.csv");
  }

  @GET
  @Path("goals-mayo.csv")
  @Produces(CSV)
  @Operation(summary = "The active guidelines, or a version, as a Mayo-style table")
  public Response mayo(@RestPath String protocol, @RestQuery @Nullable String version) {
    String table =
        exports.goals(
            protocol, Inputs.number("version", version), GoalSheet.Format.MAYO, user.actor());
    return download(table, protocol, "goals-mayo.csv");
  }

  @GET
  @Path("goals-eclipse.xml")
  @Produces(MediaType.APPLICATION_XML)
  @Operation(summary = "The active guidelines, or a version, as an Eclipse clinical protocol")
  public Response eclipse(@RestPath String protocol, @RestQuery @Nullable String version) {
    String xml =
        exports.goals(
            protocol, Inputs.number("version", version), GoalSheet.Format.ECLIPSE, user.actor());
    return download(xml, protocol, "goals-eclipse.xml");
  }

  @GET
  @Path("decisions.csv")
  @Produces(CSV)
  @Operation(summary = "Metrics and decisions, as the table that `tacit infer` takes")
  public Response decisions(@RestPath String protocol) {
    return download(
        exports.decisionsCsv(protocol, ReviewerAccess.of(user), user.actor()),
        protocol,
        "decisions.csv");
  }

  /** The protocol exists by now, and its ID has only letters, digits and hyphens. */
  private static Response download(String content, String protocolId, String name) {
    return Response.ok(content.getBytes(UTF_8))
        .header("Content-Disposition", "attachment; filename=\"" + protocolId + "-" + name + "\"")
        .build();
  }
}
