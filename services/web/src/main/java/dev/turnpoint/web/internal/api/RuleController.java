package dev.turnpoint.web.internal.api;

import dev.turnpoint.alerts.internal.rule.FieldException;
import dev.turnpoint.alerts.internal.rule.RuleCatalog;
import dev.turnpoint.alerts.internal.rule.RuleRequest;
import dev.turnpoint.alerts.internal.rule.RuleStatus;
import dev.turnpoint.model.InputException;
import dev.turnpoint.web.internal.HttpSettings;
import dev.turnpoint.web.internal.Problem;
import dev.turnpoint.web.internal.api.RuleBodies.RuleBody;
import dev.turnpoint.web.internal.readmodel.DefinedModel;
import dev.turnpoint.web.internal.readmodel.ReadModel;
import dev.turnpoint.web.internal.response.RuleResponse;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Put;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.http.annotation.Status;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Lists, adds, tries and removes alert rules. No answer holds a target's address or secret. */
@ApiRoutes
@Controller(ApiRoutes.ROOT + "/rules")
final class RuleController {
  @Schema(name = "Rules")
  record RuleList(List<RuleResponse> items) {}

  @Schema(name = "Trials")
  record TrialList(List<TrialRow> items) {}

  record TrialRow(String id, String label, boolean delivered, @Nullable String error) {}

  private final RuleCatalog rules;
  private final ResourceFinder finder;
  private final boolean allowPrivate;

  RuleController(ReadModel readModel, HttpSettings settings) {
    rules = readModel.rules();
    allowPrivate = settings.allowPrivateTargets();
    finder = new ResourceFinder(readModel);
  }

  /** Alert rules by name, with their state and deliveries. */
  @Get
  RuleList listRules(
      @Parameter(description = QueryParameters.WATCHED) @QueryValue @Nullable String model) {
    DefinedModel wanted = model == null ? null : finder.model(model);
    List<RuleResponse> items =
        rules.list().stream()
            .filter(
                one ->
                    wanted == null
                        || wanted.isWatchedBy(one.rule().getModel(), one.rule().getDataset()))
            .map(RuleResponse::of)
            .toList();
    return new RuleList(items);
  }

  /** One rule. */
  @Get("/{rule}")
  RuleResponse getRule(String rule) {
    return RuleResponse.of(find(rule).orElseThrow(() -> unknown(rule)));
  }

  /**
   * Add or replace a rule and its targets. Also takes a Rule from GET. Its state is ignored, and
   * its list of targets, unchanged, keeps them.
   */
  @Put("/{rule}")
  @RequestBody(
      required = true,
      content = @Content(schema = @Schema(implementation = RuleBody.class)))
  @ApiResponse(responseCode = "200", description = "Replaced.")
  @ApiResponse(responseCode = "201", description = "Added.", useReturnTypeSchema = true)
  HttpResponse<RuleResponse> putRule(HttpRequest<?> request, String rule) throws IOException {
    Map<String, Object> fields = RuleBodies.parse(RequestBodies.text(request));
    if (!rule.equals(fields.computeIfAbsent("name", key -> rule))) {
      throw Problem.invalid("name", "The body names another rule than the path. Leave name out.");
    }
    Optional<RuleStatus> old = find(rule);
    try {
      RuleRequest parsed =
          RuleRequest.parse(
              RuleBodies.settings(fields, old.map(RuleStatus::targets).orElse(List.of())));
      if (parsed.rule().getModel() != null) {
        requireModel(parsed.rule().getModel());
      }
      rules.add(parsed, allowPrivate);
    } catch (FieldException e) {
      throw Problem.invalid(e.field(), e.getMessage());
    }
    return old.isPresent() ? HttpResponse.ok(getRule(rule)) : HttpResponse.created(getRule(rule));
  }

  /** Remove a rule and its targets. */
  @Delete("/{rule}")
  @Status(HttpStatus.NO_CONTENT)
  void removeRule(String rule) {
    if (!rules.remove(rule)) {
      throw unknown(rule);
    }
  }

  /** Send a trial alert to each of a rule's targets, and report what each answered. */
  @Post("/{rule}/trials")
  TrialList tryRule(String rule) {
    if (find(rule).isEmpty()) {
      throw unknown(rule);
    }
    try {
      return new TrialList(
          rules.test(rule).stream()
              .map(one -> new TrialRow(one.targetId(), one.target(), one.delivered(), one.error()))
              .toList());
    } catch (InputException e) {
      throw new Problem(HttpStatus.CONFLICT, "targets", e.getMessage());
    }
  }

  /** A rule on a misspelt model would stay silent for ever. */
  private void requireModel(String name) {
    try {
      finder.readModel().models().catchUp();
      finder.model(name);
    } catch (Problem unknown) {
      throw Problem.invalid("model", unknown.getMessage());
    }
  }

  private Optional<RuleStatus> find(String name) {
    return rules.list().stream().filter(one -> one.rule().getName().equals(name)).findFirst();
  }

  private static Problem unknown(String name) {
    return Problem.notFound("rule", RuleCatalog.unknown(name).getMessage());
  }
}
