package dev.turnpoint.publisher.internal.alert;

import dev.turnpoint.schemas.AlertEvent;
import dev.turnpoint.schemas.internal.AlertState;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the life cycle of alerts reads and writes. All of one step commits together. */
public interface AlertStore {
  @Nullable AlertState state(String rule);

  RecentResults results(String model);

  /** When the dataset's last release arrived. */
  Optional<Instant> arrival(String dataset);

  /** Counts a rule's events from 1, also across its removal, so that no id is used twice. */
  long nextNumber(String rule);

  void emit(AlertEvent event);

  void save(AlertState state);

  void forget(String rule);
}
