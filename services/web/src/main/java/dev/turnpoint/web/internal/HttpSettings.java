package dev.turnpoint.web.internal;

/**
 * Who may call the HTTP server, and what they may do. The app provides it as a bean.
 *
 * @param token the bearer token; empty for none
 * @param allowPrivateTargets whether a rule may name a private, loopback or link-local target
 */
public record HttpSettings(String token, boolean allowPrivateTargets) {

  /** Leaves out the token, which is secret. */
  @Override
  public String toString() {
    return "HttpSettings[allowPrivateTargets=" + allowPrivateTargets + "]";
  }
}
