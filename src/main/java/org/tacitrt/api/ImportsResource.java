package org.tacitrt.api;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.tacitrt.intake.HandPairing;
import org.tacitrt.intake.ImportProblem;
import org.tacitrt.intake.Imports;
import org.tacitrt.platform.CurrentUser;
import org.tacitrt.platform.Roles;
import org.tacitrt.platform.audit.ListAudit;
import org.tacitrt.store.Page;

/** The imports that wait for another object or have failed, and the actions on them. */
@Path("/api/imports")
@Tag(name = "Imports")
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed({Roles.ONCOLOGIST, Roles.PLANNER, Roles.PHYSICIST, Roles.ADMIN})
public class ImportsResource {
  private final Imports imports;
  private final HandPairing pairing;
  private final CurrentUser user;
  private final ListAudit listAudit;

  ImportsResource(Imports imports, HandPairing pairing, CurrentUser user, ListAudit listAudit) {
    this.imports = imports;
    this.pairing = pairing;
    this.user = user;
    this.listAudit = listAudit;
  }

  @GET
  @Operation(summary = "What waits or failed, failures first")
  public Page<ImportProblem> list(
      @RestQuery @Nullable String page, @RestQuery @Nullable String size) {
    return listAudit.imports(imports.problems(Inputs.paging(page, size)), ImportProblem::id);
  }

  @GET
  @Path("passed-over")
  @Operation(
      summary = "Sound objects that are not judged, such as verification plans, newest first")
  public Page<ImportProblem> passedOver(
      @RestQuery @Nullable String page, @RestQuery @Nullable String size) {
    return listAudit.imports(imports.passedOver(Inputs.paging(page, size)), ImportProblem::id);
  }

  @GET
  @Path("status")
  @Operation(summary = "How many imports wait, have failed or are in progress")
  public Imports.Counts status() {
    return imports.counts();
  }

  @POST
  @Path("{id}/retry")
  @RolesAllowed({Roles.PLANNER, Roles.PHYSICIST, Roles.ADMIN})
  @ResponseStatus(202)
  @Operation(
      summary =
          "Link and calculate again; with withoutPlan, pair a dose whose RT Plan will not come")
  public void retry(@RestPath long id, @RestQuery boolean withoutPlan) {
    imports.retry(id, withoutPlan, user.actor());
  }

  @POST
  @Path("{id}/pairing")
  @RolesAllowed({Roles.PLANNER, Roles.PHYSICIST, Roles.ADMIN})
  @ResponseStatus(202)
  @Operation(
      summary = "Pair a dose whose references are broken with one of the entry's structureSets")
  public void pair(@RestPath long id, @RestQuery long structureSet) {
    pairing.pair(id, structureSet, user.actor());
  }

  @DELETE
  @Path("{id}")
  @RolesAllowed({Roles.PLANNER, Roles.PHYSICIST, Roles.ADMIN})
  @Operation(summary = "Take an entry off the list; its objects stay")
  public void dismiss(@RestPath long id) {
    imports.dismiss(id, user.actor());
  }
}
