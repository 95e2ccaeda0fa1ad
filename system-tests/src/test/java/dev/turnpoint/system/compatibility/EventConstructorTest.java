package dev.turnpoint.system.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import dev.turnpoint.bus.internal.wire.AvroSetup;
import dev.turnpoint.schemas.internal.Posterior;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The constructors from compatibility/avro-templates, which let an event gain a field. */
class EventConstructorTest {
  @Test
  void theReleasedConstructorGivesALaterFieldItsDefault() {
    AvroSetup.ensure();
    Posterior record = new Posterior("toy", 7L, null, null, List.of(), List.of(), null, 2, null);

    assertThat(record)
        .isEqualTo(Posterior.newBuilder().setModel("toy").setSequence(7).setRecords(2).build());
    assertThat(record.getRedefinition()).isFalse();
  }
}
