package dev.turnpoint.alerts.internal.webhook;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.turnpoint.model.InputException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The rule as a function of literal addresses: nothing is looked up and nothing is called. */
class PublicAddressesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "127.0.0.1",
        "0.0.0.0",
        "10.1.2.3",
        "172.16.0.0",
        "172.31.255.255",
        "192.168.1.1",
        "169.254.10.10",
        "100.64.0.1",
        "224.0.0.1",
        "255.255.255.255",
        "::1",
        "::",
        "fe80::1",
        "fd12::1",
        "ff02::1",
        "::ffff:10.0.0.1",
        "::10.0.0.1",
        "64:ff9b::10.0.0.1",
        "2002:a00:1::1"
      })
  void aNameWithAnyPrivateAddressIsRefused(String address) {
    assertThatThrownBy(() -> require("203.0.113.7", address))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("private");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "203.0.113.7",
        "172.15.255.255",
        "172.32.0.0",
        "100.128.0.0",
        "2001:db8::1",
        "64:ff9b::203.0.113.7"
      })
  void otherAddressesPass(String address) {
    assertThatCode(() -> require(address, address)).doesNotThrowAnyException();
  }

  @Test
  void anUnknownHostIsRefused() {
    PublicAddresses.Resolver unknown =
        host -> {
          throw new UnknownHostException(host);
        };
    assertThatThrownBy(() -> PublicAddresses.require("hooks.example", unknown))
        .hasMessageContaining("not found");
  }

  private static void require(String first, String second) {
    PublicAddresses.require(
        "hooks.example",
        host -> new InetAddress[] {InetAddress.getByName(first), InetAddress.getByName(second)});
  }
}
