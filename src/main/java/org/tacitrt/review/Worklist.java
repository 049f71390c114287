package org.tacitrt.review;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tacitrt.catalog.ProtocolStore;
import org.tacitrt.dvh.MetricValue;
import org.tacitrt.protocol.Protocol;
import org.tacitrt.rules.PublishedTally;
import org.tacitrt.rules.Verdict;
import org.tacitrt.store.Json;
import org.tacitrt.store.Page;
import org.tacitrt.store.Paging;
import org.tacitrt.store.Patients;
import org.tacitrt.store.Sql;
import org.tacitrt.store.Text;

/** Lists of plans. */
@ApplicationScoped
@Transactional
public class Worklist {
  private static final String BY_URGENCY = "p.urgency, p.ready_at, p.id";
  private static final String NEWEST_FIRST = "p.ready_at desc, p.id desc";
  private static final int FEW_FOUND = 2_000;
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}");

  private final Sql sql;
  private final Patients patients;
  private final ProtocolStore protocols;

  Worklist(Sql sql, Patients patients, ProtocolStore protocols) {
    this.protocols = protocols;
    this.patients = patients;
    this.sql = sql;
  }

  public Page<PlanSummary> list(PlanFilter filter, Paging paging) {
    StringBuilder where = new StringBuilder("true");
    List<Object> arguments = new ArrayList<>();
    // Constants are written into the query, so that PostgreSQL plans for their real frequency.
    if (filter.takenOff()) {
      where.append(" and ").append(Replans.TAKEN_OFF);
    }
    if (filter.status() == PlanStatus.WAITING && !filter.takenOff()) {
      where.append(" and ").append(Replans.ON_WORKLIST);
    } else if (filter.status() != null) {
      where.append(" and p.status = '").append(filter.status().name()).append('\'');
    }
    where.append(of(filter.physicians(), arguments));
    if (filter.verdict() != null) {
      where.append(" and p.verdict = '").append(filter.verdict().name()).append('\'');
    }
    if (filter.protocolId() != null) {
      where.append(" and p.protocol_id = ?");
      arguments.add(Text.storable(filter.protocolId()));
    }
    List<String> words = wordsOf(filter.search());
    where.append(" and strpos(p.search_text, ?) > 0".repeat(words.size()));
    arguments.addAll(words);
    String order =
        filter.status() == PlanStatus.WAITING && !filter.takenOff() ? BY_URGENCY : NEWEST_FIRST;
    if (!words.isEmpty()) {
      // No index serves a search. Most find few plans, which one pass can both list and count.
      List<Long> found =
          sql.list(
              "select id from plan p where " + where + " limit " + (FEW_FOUND + 1),
              row -> row.getLong(1),
              arguments.toArray());
      if (found.size() <= FEW_FOUND) {
        return page("p.id = any (?)", order, paging, (Object) found.toArray(Long[]::new));
      }
    }
    return page(where.toString(), order, paging, arguments.toArray());
  }

  private static List<String> wordsOf(@Nullable String search) {
    return search == null
        ? List.of()
        : Arrays.stream(searchable(search).split("[\\s,]+"))
            .filter(word -> !word.isEmpty())
            .toList();
  }

  public PlanSummary get(long planId) {
    return select("p.id = ?", NEWEST_FIRST, Paging.FIRST, planId).stream()
        .findFirst()
        .orElseThrow(() -> Plan.missing(planId));
  }

  /**
   * The number of plans on the worklist with each verdict: of these physicians, or with null of
   * all.
   */
  public Map<Verdict, Long> waiting(@Nullable Set<String> physicians) {
    List<Object> arguments = new ArrayList<>();
    Map<Verdict, Long> counts = new EnumMap<>(Verdict.class);
    Arrays.stream(Verdict.values()).forEach(verdict -> counts.put(verdict, 0L));
    sql.list(
            "select verdict, count(*) from plan p where "
                + Replans.ON_WORKLIST
                + of(physicians, arguments)
                + " group by verdict",
            row -> Map.entry(Verdict.valueOf(row.getString(1)), row.getLong(2)),
            arguments.toArray())
        .forEach(count -> counts.put(count.getKey(), count.getValue()));
    return counts;
  }

  /**
   * How many plans of these physicians, or with null of all, later plans have taken off the
   * worklist.
   */
  public long takenOff(@Nullable Set<String> physicians) {
    List<Object> arguments = new ArrayList<>();
    String query =
        "select count(*) from plan p where " + Replans.TAKEN_OFF + of(physicians, arguments);
    return sql.number(query, arguments.toArray()).orElseThrow();
  }

  /**
   * The plan that follows this one on the worklist of these physicians, or with null of all, or
   * else the first other one.
   */
  public Optional<Long> next(long planId, @Nullable Set<String> physicians) {
    Plan plan = Plan.get(planId);
    List<Object> arguments = new ArrayList<>(List.of(planId));
    String waiting =
        "select p.id from plan p where p.id <> ? and "
            + Replans.ON_WORKLIST
            + of(physicians, arguments)
            + " %s order by "
            + BY_URGENCY
            + " limit 1";
    Object[] anywhere = arguments.toArray();
    arguments.addAll(List.of(plan.urgency, plan.readyAt, planId));
    return sql.number(
            waiting.formatted("and (" + BY_URGENCY + ") > (?, ?, ?)"), arguments.toArray())
        .or(() -> sql.number(waiting.formatted(""), anywhere));
  }

  /** The plans with this SOP Instance UID: more than one only if patients share it. */
  public List<PlanSummary> withUid(String planUid) {
    return select(
        "p.uid = ?", NEWEST_FIRST, new Paging(1, Paging.MAX_SIZE), Text.storable(planUid));
  }

  /** The plans of everyone with this patient ID, newest first. */
  public List<PlanSummary> ofPatient(String patientId) {
    Object rows = patients.find(patientId).toArray(Long[]::new);
    return select("p.patient_id = any (?)", NEWEST_FIRST, new Paging(1, Paging.MAX_SIZE), rows);
  }

  Page<PlanSummary> withQuestions(Paging paging) {
    return page("p.open_questions > 0 and not " + Replans.TAKEN_OFF, "p.id desc", paging);
  }

  /** The condition that a plan is one of these physicians', whose argument it adds; "" for null. */
  private static String of(@Nullable Set<String> physicians, List<Object> arguments) {
    if (physicians == null) {
      return "";
    }
    // One key is compared by itself, so that the index also gives the order.
    boolean one = physicians.size() == 1;
    arguments.add(one ? physicians.iterator().next() : physicians.toArray(String[]::new));
    return one ? " and p.physician_key = ?" : " and p.physician_key = any (?)";
  }

  /** Lower case and without accents, so that "muller" finds "MÜLLER". */
  static String searchable(String text) {
    return ACCENTS
        .matcher(Normalizer.normalize(Text.storable(text), Normalizer.Form.NFKD))
        .replaceAll("")
        .toLowerCase(Locale.ROOT);
  }

  private Page<PlanSummary> page(String where, String order, Paging paging, Object... arguments) {
    return paging.of(
        select(where, order, paging, arguments),
        sql.number("select count(*) from plan p where " + where, arguments).orElseThrow());
  }

  /** The page is chosen by id alone, so that an index can skip the earlier pages. */
  private List<PlanSummary> select(String where, String order, Paging paging, Object... arguments) {
    return sql.list(
        """
        select p.*, r.metrics_json, r.screening_id, g.number as guidelines_version,
          r.values_json, s.protocol_version_id,
          d.id as decision_id, d.reason as decision_reason, d.reviewer, d.source, d.decided_at,
          %s as taken_off,
          (select count(*) from (select * from plan o where o.replaced_by = p.id) p where %s) as replaces
        from (select id from plan p where %s order by %s limit %s offset %s) page
        join plan p on p.id = page.id
        join revision r on r.plan_id = p.id and r.number = p.revision
        join screening s on s.id = r.screening_id
        left join guidelines_version g on g.id = s.guidelines_version_id
        left join decision d on d.id = r.decision_id
        order by %s
        """
            .formatted(
                Replans.TAKEN_OFF,
                Replans.TAKEN_OFF,
                where,
                order,
                paging.size(),
                paging.offset(),
                order),
        this::summary,
        arguments);
  }

  /** Null for a protocol without published limits. */
  static @Nullable PublishedTally tally(Protocol protocol, Map<String, Double> values) {
    return protocol.publishedLimits().isEmpty()
        ? null
        : PublishedTally.of(protocol.publishedLimits(), values);
  }

  private PlanSummary summary(ResultSet row) throws SQLException {
    PlanStatus status = PlanStatus.valueOf(row.getString("status"));
    PlanSummary.Standing decision =
        status == PlanStatus.WAITING
            ? null
            : new PlanSummary.Standing(
                row.getLong("decision_id"),
                status,
                row.getString("decision_reason"),
                row.getString("reviewer"),
                DecisionSource.valueOf(row.getString("source")),
                Sql.instant(row, "decided_at"));
    return new PlanSummary(
        row.getLong("id"),
        row.getString("patient_external_id"),
        row.getString("patient_name"),
        row.getString("label"),
        Verdict.valueOf(row.getString("verdict")),
        row.getString("reason"),
        row.getString("protocol_id"),
        row.getObject("guidelines_version", Integer.class),
        status,
        decision,
        row.getInt("revision"),
        row.getLong("screening_id"),
        row.getInt("open_questions"),
        Sql.instant(row, "ready_at"),
        Json.readMap(row.getString("metrics_json"), MetricValue.class),
        row.getObject("guidelines_version") == null
            ? null
            : tally(
                protocols.version(row.getLong("protocol_version_id")).protocol(),
                Json.readMap(row.getString("values_json"), Double.class)),
        row.getString("physician"),
        row.getObject("replaced_by", Long.class),
        row.getBoolean("taken_off"),
        row.getInt("replaces"));
  }
}
