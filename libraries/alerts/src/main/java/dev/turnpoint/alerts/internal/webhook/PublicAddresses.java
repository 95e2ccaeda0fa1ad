package dev.turnpoint.alerts.internal.webhook;

import dev.turnpoint.model.InputException;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Stops a user of the HTTP API from sending webhooks into the operator's private network. */
public final class PublicAddresses {
  /** Looks a host up, as {@link InetAddress#getAllByName} does. */
  public interface Resolver {
    InetAddress[] resolve(String host) throws UnknownHostException;
  }

  private record AddressRange(BigInteger first, int bytes, int prefix) {
    static AddressRange of(String cidr) {
      String[] sides = cidr.split("/", 2);
      try {
        byte[] address = InetAddress.getByName(sides[0]).getAddress();
        return new AddressRange(
            new BigInteger(1, address), address.length, Integer.parseInt(sides[1]));
      } catch (UnknownHostException e) {
        throw new IllegalArgumentException(cidr, e);
      }
    }

    boolean holds(byte[] address) {
      int rest = bytes * Byte.SIZE - prefix;
      return address.length == bytes
          && new BigInteger(1, address).shiftRight(rest).equals(first.shiftRight(rest));
    }
  }

  private static final AddressRange GLOBAL_IPV6 = AddressRange.of("2000::/3");
  private static final AddressRange NAT64 = AddressRange.of("64:ff9b::/96");

  /** Private, shared, loopback, link-local, reserved and multicast ranges, and IPv6 tunnels. */
  private static final List<AddressRange> SPECIAL =
      Stream.of(
              "0.0.0.0/8",
              "10.0.0.0/8",
              "100.64.0.0/10",
              "127.0.0.0/8",
              "169.254.0.0/16",
              "172.16.0.0/12",
              "192.0.0.0/24",
              "192.168.0.0/16",
              "198.18.0.0/15",
              "224.0.0.0/3",
              "2001::/23",
              "2002::/16")
          .map(AddressRange::of)
          .toList();

  private PublicAddresses() {}

  /** Refuses a host unless every one of its addresses is public. Connects to none of them. */
  public static void require(String host, Resolver resolver) {
    InetAddress[] addresses;
    try {
      addresses = resolver.resolve(host);
    } catch (UnknownHostException e) {
      throw new InputException("The host " + host + " was not found. Check its spelling.", e);
    }
    if (!Arrays.stream(addresses).allMatch(address -> isPublic(address.getAddress()))) {
      throw new InputException(
          "%s is a private, loopback or link-local address. Add the rule with 'turnpoint alert add', or have the operator allow private targets."
              .formatted(host));
    }
  }

  private static boolean isPublic(byte[] address) {
    if (NAT64.holds(address)) {
      return isPublic(Arrays.copyOfRange(address, 12, 16));
    }
    return (address.length == 4 || GLOBAL_IPV6.holds(address))
        && SPECIAL.stream().noneMatch(block -> block.holds(address));
  }
}
