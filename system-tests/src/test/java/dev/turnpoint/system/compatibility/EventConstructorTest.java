package dev.turnpoint.system.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import dev.turnpoint.schemas.AlertRule;
import dev.turnpoint.schemas.AlertWatch;
import org.junit.jupiter.api.Test;

/** The constructors from compatibility/avro-templates, which let an event gain a field. */
class EventConstructorTest {
  @Test
  void fieldsThatAreLeftOutTakeTheSchemasDefaults() {
    AlertRule rule = new AlertRule("early");

    assertThat(rule.getName()).isEqualTo("early");
    assertThat(rule.getWatch()).isEqualTo(AlertWatch.NOWCAST);
    assertThat(rule.getRaiseAt()).isNull();
  }
}
