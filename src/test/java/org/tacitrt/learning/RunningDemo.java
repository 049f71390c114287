package org.tacitrt.learning;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import org.tacitrt.testing.Clinic;
import org.tacitrt.testing.SharedTacit;
import org.tacitrt.testing.TacitProcess;

/** The demo as a process, with its first guidelines active and no schedule of learning. */
record RunningDemo(TacitProcess tacit) implements AutoCloseable {
  RunningDemo() {
    this(
        new TacitProcess()
            .command("demo")
            .env("TACIT_LEARNING_CRON", "off")
            .env("TACIT_METRICS_TOKEN", SharedTacit.METRICS_TOKEN)
            .start());
  }

  /** The plan of the sample case with this index. */
  JsonNode waitingCase(int index) {
    return new Clinic(tacit.api())
        .get(String.format(Locale.ROOT, "/api/plans?search=SYN1-%04d", index + 1))
        .at("/items/0");
  }

  List<JsonNode> waiting() {
    return new Clinic(tacit.api())
        .get("/api/plans?status=waiting")
        .path("items")
        .valueStream()
        .toList();
  }

  @Override
  public void close() {
    tacit.close();
  }
}
