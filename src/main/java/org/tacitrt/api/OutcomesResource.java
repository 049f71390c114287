package org.tacitrt.api;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.tacitrt.platform.Roles;
import org.tacitrt.review.Outcomes;

/** The monthly counts of first-pass acceptances and replans. */
@Path("/api/outcomes")
@Tag(name = "Plans")
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed({Roles.ONCOLOGIST, Roles.PLANNER, Roles.PHYSICIST, Roles.ADMIN})
public class OutcomesResource {
  private final Outcomes outcomes;

  OutcomesResource(Outcomes outcomes) {
    this.outcomes = outcomes;
  }

  @GET
  @Operation(summary = "First-pass acceptances and replans, by month")
  public Outcomes.Summary summary(@RestQuery @Nullable String protocol) {
    return outcomes.of(protocol == null || protocol.isEmpty() ? null : protocol);
  }
}
