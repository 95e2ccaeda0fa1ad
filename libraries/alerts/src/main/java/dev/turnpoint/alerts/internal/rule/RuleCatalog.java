package dev.turnpoint.alerts.internal.rule;

import dev.turnpoint.alerts.internal.webhook.PublicAddresses;
import dev.turnpoint.alerts.internal.webhook.TargetAddresses;
import dev.turnpoint.alerts.internal.webhook.TargetStatus;
import dev.turnpoint.alerts.internal.webhook.WebhookClient;
import dev.turnpoint.bus.internal.Bus;
import dev.turnpoint.bus.internal.TopicTable;
import dev.turnpoint.bus.internal.Topics;
import dev.turnpoint.formats.internal.modelfile.BuiltInModels;
import dev.turnpoint.model.InputException;
import dev.turnpoint.schemas.AlertEvent;
import dev.turnpoint.schemas.AlertRule;
import dev.turnpoint.schemas.internal.AlertDelivery;
import dev.turnpoint.schemas.internal.AlertState;
import dev.turnpoint.schemas.internal.AlertTarget;
import dev.turnpoint.schemas.internal.AlertTargets;
import java.net.InetAddress;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** The alert rules of one pipeline. Its methods block; several threads may use it. */
public final class RuleCatalog implements AutoCloseable {
  private final Bus bus;
  private final TopicTable<AlertRule> rules;
  private final TopicTable<AlertState> states;
  private final TopicTable<AlertTargets> targets;
  private final TopicTable<AlertDelivery> deliveries;

  public RuleCatalog(Bus bus) {
    this.bus = bus;
    rules = new TopicTable<>(bus, Topics.ALERT_RULES);
    states = new TopicTable<>(bus, Topics.ALERT_STATES);
    targets = new TopicTable<>(bus, Topics.ALERT_TARGETS);
    deliveries = new TopicTable<>(bus, Topics.ALERT_DELIVERIES);
  }

  /** Gives the default rule to a pipeline that has never had any, so that removing it lasts. */
  public void addDefaultOnce() {
    if (bus.endOffset(Topics.ALERT_RULES) == 0) {
      add(RuleRequest.defaultRule(BuiltInModels.DEFAULT));
    }
  }

  /** Adds or replaces a rule, and leaves its targets as they are. */
  public void add(AlertRule rule) {
    bus.publish(Topics.ALERT_RULES, rule.getName(), RuleRequest.check(rule));
  }

  /**
   * Adds or replaces a rule and, if the request has them, its targets.
   *
   * @param allowPrivate whether the targets may be private, loopback or link-local addresses
   * @throws FieldException if one is, and may not be
   */
  public void add(RuleRequest request, boolean allowPrivate) {
    // Targets go first, as the rule may raise at once.
    if (request.targets() != null) {
      replaceTargets(request.rule().getName(), request.targets(), allowPrivate);
    }
    add(request.rule());
  }

  /** Removes a rule, its targets and their waiting deliveries; false if there is no such rule. */
  public boolean remove(String name) {
    if (!rules.current().containsKey(name)) {
      return false;
    }
    bus.publish(Topics.ALERT_TARGETS, name, null);
    bus.publish(Topics.ALERT_RULES, name, null);
    return true;
  }

  /** Every rule that the publisher can use, by name. */
  public List<RuleStatus> list() {
    Map<String, AlertState> stateOf = states.current();
    Map<String, AlertTargets> targetsOf = targets.current();
    Collection<AlertDelivery> sent = deliveries.current().values();
    List<RuleStatus> statuses = new ArrayList<>();
    Map<String, AlertRule> ruleOf = rules.current();
    for (String name : ruleOf.keySet().stream().sorted().toList()) {
      AlertState state = stateOf.get(name);
      List<TargetStatus> targetStatuses =
          TargetAddresses.of(targetsOf.get(name)).stream()
              .map(target -> TargetStatus.of(name, target, sent))
              .toList();
      usable(name, ruleOf.get(name))
          .or(() -> Optional.ofNullable(state).map(AlertState::getRule))
          .ifPresent(rule -> statuses.add(new RuleStatus(rule, state, targetStatuses)));
    }
    return statuses;
  }

  /**
   * Sends a trial from this process to each of a rule's targets, once, and waits for the answers.
   *
   * @throws InputException if there is no such rule or it has no target
   */
  public List<TrialResult> test(String name) {
    AlertRule rule = usable(name, rules.current().get(name)).orElseThrow(() -> unknown(name));
    List<AlertTarget> endpoints = TargetAddresses.of(targets.current().get(name));
    if (endpoints.isEmpty()) {
      throw new InputException(
          "The rule '%s' has no target. Add it again with a webhook or a Slack address."
              .formatted(name));
    }
    AlertEvent trial = AlertEvents.trial(rule, Instant.now());
    WebhookClient sender = new WebhookClient(Clock.systemUTC());
    List<CompletableFuture<TrialResult>> results = new ArrayList<>();
    for (AlertTarget target : endpoints) {
      results.add(
          sender
              .send(target, trial, trial.getReleased())
              .thenApply(
                  reply ->
                      new TrialResult(
                          TargetAddresses.id(target),
                          TargetAddresses.label(target),
                          reply.error())));
    }
    return results.stream().map(CompletableFuture::join).toList();
  }

  /** The error for a name that no rule has. */
  public static InputException unknown(String name) {
    return new InputException("There is no rule '%s'. See 'turnpoint alert list'.".formatted(name));
  }

  @Override
  public void close() {
    List.of(rules, states, targets, deliveries).forEach(TopicTable::close);
  }

  private void replaceTargets(String name, List<AlertTarget> given, boolean allowPrivate) {
    List<AlertTarget> checked = new ArrayList<>();
    for (AlertTarget target : given) {
      if (!allowPrivate) {
        requirePublic(target, "targets[" + checked.size() + "].url");
      }
      checked.add(
          new AlertTarget(target.getKind(), target.getUrl(), target.getSecret(), allowPrivate));
    }
    bus.publish(
        Topics.ALERT_TARGETS,
        name,
        checked.isEmpty() ? null : new AlertTargets(name, Instant.now(), checked));
  }

  /**
   * Anyone may write to the topic, so a rule may be invalid. The publisher rejects such a rule too.
   */
  private static Optional<AlertRule> usable(String name, @Nullable AlertRule rule) {
    try {
      return Optional.ofNullable(rule)
          .filter(found -> found.getName().equals(name))
          .map(RuleRequest::check);
    } catch (FieldException e) {
      return Optional.empty();
    }
  }

  private static void requirePublic(AlertTarget target, String field) {
    try {
      PublicAddresses.require(
          TargetAddresses.parse(target.getUrl()).getHost(), InetAddress::getAllByName);
    } catch (InputException e) {
      throw new FieldException(field, "cannot be used: " + e.getMessage());
    }
  }
}
