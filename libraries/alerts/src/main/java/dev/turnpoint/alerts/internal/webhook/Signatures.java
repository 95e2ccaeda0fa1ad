package dev.turnpoint.alerts.internal.webhook;

import dev.turnpoint.model.InputException;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Base64;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** The symmetric signatures of the Standard Webhooks specification. */
public final class Signatures {
  private static final String PREFIX = "whsec_";
  private static final String ALGORITHM = "HmacSHA256";

  private Signatures() {}

  public static String newSecret() {
    byte[] key = new byte[32];
    new SecureRandom().nextBytes(key);
    return PREFIX + Base64.getEncoder().encodeToString(key);
  }

  /** Returns the secret, or refuses it without repeating it. */
  public static String requireSecret(String secret) {
    key(secret);
    return secret;
  }

  /** The {@code webhook-signature} header for an attempt made at {@code timestamp} Unix seconds. */
  static String sign(String secret, String id, long timestamp, String body) {
    try {
      Mac mac = Mac.getInstance(ALGORITHM);
      mac.init(key(secret));
      byte[] signed = (id + "." + timestamp + "." + body).getBytes(StandardCharsets.UTF_8);
      return "v1," + Base64.getEncoder().encodeToString(mac.doFinal(signed));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Every Java runtime has " + ALGORITHM, e);
    }
  }

  private static SecretKeySpec key(String secret) {
    String problem =
        "A signing secret is whsec_ and the base64 of 24 to 64 random bytes. Make one with: echo whsec_$(openssl rand -base64 32)";
    byte[] key;
    try {
      key =
          Base64.getDecoder()
              .decode(secret.startsWith(PREFIX) ? secret.substring(PREFIX.length()) : "");
    } catch (IllegalArgumentException e) {
      throw new InputException(problem);
    }
    if (key.length < 24 || key.length > 64) {
      throw new InputException(problem);
    }
    return new SecretKeySpec(key, ALGORITHM);
  }
}
