package dev.turnpoint.app.internal.command.ingest;

import dev.turnpoint.app.internal.command.ConnectionOptions;
import dev.turnpoint.bus.internal.Bus;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Connects when first asked, so that a bad file is reported even with no pipeline running. */
final class LazyBus implements Supplier<Bus>, AutoCloseable {
  private final ConnectionOptions connection;
  private @Nullable Bus bus;

  LazyBus(ConnectionOptions connection) {
    this.connection = connection;
  }

  @Override
  public Bus get() {
    if (bus == null) {
      bus = connection.connect();
    }
    return bus;
  }

  @Override
  public void close() {
    if (bus != null) {
      bus.close();
    }
  }
}
