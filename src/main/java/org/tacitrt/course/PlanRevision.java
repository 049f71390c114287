package org.tacitrt.course;

/**
 * One state of a course's dose, prescription and contours, as a {@link PlanLedger} keeps it.
 *
 * @param id rises with each revision that the ledger adds
 * @param planUid the same for all revisions of one course
 * @param outdated whether an earlier release or DVH engine calculated it
 */
public record PlanRevision(long id, String planUid, Sources sources, boolean outdated) {}
