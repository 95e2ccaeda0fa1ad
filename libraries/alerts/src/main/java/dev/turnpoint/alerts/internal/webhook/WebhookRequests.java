package dev.turnpoint.alerts.internal.webhook;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.turnpoint.formats.internal.output.EventJson;
import dev.turnpoint.schemas.AlertEvent;
import dev.turnpoint.schemas.internal.AlertTarget;
import dev.turnpoint.schemas.internal.TargetKind;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Base64;
import java.util.Locale;

/** The request that carries an alert to each kind of target. */
final class WebhookRequests {
  private WebhookRequests() {}

  /** A request for an attempt made {@code now}; only its time and signature vary. */
  static HttpRequest.Builder request(
      AlertTarget target, AlertEvent event, Instant eventTime, Instant now) {
    URI uri = TargetAddresses.parse(target.getUrl());
    HttpRequest.Builder request =
        HttpRequest.newBuilder(uri)
            .header("content-type", "application/json")
            .header("user-agent", "Turnpoint");
    if (uri.getUserInfo() != null) {
      byte[] credentials = uri.getUserInfo().getBytes(StandardCharsets.UTF_8);
      request.header("authorization", "Basic " + Base64.getEncoder().encodeToString(credentials));
    }
    if (target.getKind() == TargetKind.SLACK) {
      return request.POST(HttpRequest.BodyPublishers.ofString(slack(event)));
    }
    String body = webhook(event, eventTime);
    long timestamp = now.getEpochSecond();
    return request
        .header("webhook-id", event.getId())
        .header("webhook-timestamp", Long.toString(timestamp))
        .header(
            "webhook-signature",
            Signatures.sign(target.getSecret(), event.getId(), timestamp, body))
        .POST(HttpRequest.BodyPublishers.ofString(body));
  }

  private static String webhook(AlertEvent event, Instant eventTime) {
    ObjectNode body = JsonNodeFactory.instance.objectNode();
    body.put("type", "alert." + action(event));
    body.put("timestamp", eventTime.truncatedTo(ChronoUnit.MILLIS).toString());
    body.set("data", EventJson.of(event));
    return body.toString();
  }

  /** Slack cannot escape its emphasis marks, so its markup is switched off. */
  private static String slack(AlertEvent event) {
    String text =
        "Turnpoint alert %s %s: %s".formatted(event.getRule(), action(event), event.getMessage());
    return JsonNodeFactory.instance
        .objectNode()
        .put("text", text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"))
        .put("mrkdwn", false)
        .toString();
  }

  private static String action(AlertEvent event) {
    return event.getAction().name().toLowerCase(Locale.ROOT);
  }
}
