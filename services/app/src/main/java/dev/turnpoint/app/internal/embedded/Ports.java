package dev.turnpoint.app.internal.embedded;

import dev.turnpoint.bus.internal.BusException;
import dev.turnpoint.model.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;

/** Finds and checks ports before a server is started, while the remedy is still plain to say. */
public final class Ports {
  public static final String LOOPBACK = "127.0.0.1";

  private static final int LAST_PORT = 65_535;

  private Ports() {}

  /** The IPv4 one, whatever the runtime prefers: clients are given it as a literal. */
  static InetAddress loopback() throws IOException {
    return InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
  }

  /** A loopback port that is free now. */
  public static int free() {
    try (ServerSocket socket = new ServerSocket(0, 1, loopback())) {
      return socket.getLocalPort();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void requireValid(int port, String flag) {
    if (port < 0 || port > LAST_PORT) {
      throw new InputException("%s %d is not a port. Use 1 to 65535.".formatted(flag, port));
    }
  }

  /** Refuses a port that cannot be listened on; {@code flag} is the option that chooses it. */
  public static void requireFree(String host, int port, String flag) {
    requireValid(port, flag);
    try (ServerSocket socket = new ServerSocket()) {
      socket.bind(new InetSocketAddress(host, port));
    } catch (IOException e) {
      throw taken(host, port, flag, e);
    }
  }

  static BusException taken(String host, int port, String flag, IOException cause) {
    return new BusException(
        "Cannot listen on port %d of %s (%s). Stop what uses it, or choose another with %s."
            .formatted(port, host, cause.getMessage(), flag),
        cause);
  }
}
