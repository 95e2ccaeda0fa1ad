package dev.turnpoint.web.internal.api;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.turnpoint.alerts.internal.rule.FieldException;
import dev.turnpoint.alerts.internal.rule.RuleCatalog;
import dev.turnpoint.alerts.internal.rule.RuleRequest;
import dev.turnpoint.alerts.internal.rule.RuleStatus;
import dev.turnpoint.alerts.internal.rule.TrialResult;
import dev.turnpoint.model.InputException;
import dev.turnpoint.web.internal.HttpSettings;
import dev.turnpoint.web.internal.ProblemException;
import dev.turnpoint.web.internal.readmodel.DefinedModel;
import dev.turnpoint.web.internal.readmodel.ReadModel;
import dev.turnpoint.web.internal.table.Format;
import dev.turnpoint.web.internal.table.Table;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Put;
import io.micronaut.http.annotation.QueryValue;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Lists, adds, tries and removes alert rules. No answer holds a target's address or secret. */
@ApiRoutes
@Controller(ApiRoutes.ROOT + "/rules")
final class RuleController {
  private static final ObjectMapper JSON =
      JsonMapper.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();

  private final RuleCatalog rules;
  private final ResourceFinder finder;
  private final boolean allowPrivate;

  RuleController(RuleCatalog rules, ReadModel readModel, HttpSettings settings) {
    this.rules = rules;
    allowPrivate = settings.allowPrivateTargets();
    finder = new ResourceFinder(readModel);
  }

  @Get
  HttpResponse<byte[]> list(@QueryValue @Nullable String model) {
    DefinedModel wanted = model == null ? null : finder.model(model);
    List<Map<String, @Nullable Object>> items =
        rules.list().stream()
            .filter(
                one ->
                    wanted == null
                        || wanted.isWatchedBy(one.rule().getModel(), one.rule().getDataset()))
            .map(RuleJson::of)
            .toList();
    return Answers.json(JSON.valueToTree(Map.of("items", items)));
  }

  @Get("/{rule}")
  HttpResponse<byte[]> show(String rule) {
    return Answers.json(JSON.valueToTree(RuleJson.of(find(rule).orElseThrow(() -> unknown(rule)))));
  }

  @Put("/{rule}")
  HttpResponse<?> put(HttpRequest<?> request, String rule) throws IOException {
    Map<String, Object> fields = object(RequestBodies.text(request));
    if (!rule.equals(fields.computeIfAbsent("name", key -> rule))) {
      throw ProblemException.invalid(
          "name", "The body names another rule than the path. Leave name out.");
    }
    Optional<RuleStatus> old = find(rule);
    try {
      RuleRequest parsed =
          RuleRequest.parse(
              RuleJson.settings(fields, old.map(RuleStatus::targets).orElse(List.of())));
      if (parsed.rule().getModel() != null) {
        requireModel(parsed.rule().getModel());
      }
      rules.add(parsed, allowPrivate);
    } catch (FieldException e) {
      throw ProblemException.invalid(e.field(), e.getMessage());
    }
    return show(rule)
        .toMutableResponse()
        .status(old.isPresent() ? HttpStatus.OK : HttpStatus.CREATED);
  }

  @Delete("/{rule}")
  HttpResponse<?> remove(String rule) {
    if (!rules.remove(rule)) {
      throw unknown(rule);
    }
    return HttpResponse.noContent();
  }

  @Post("/{rule}/trials")
  HttpResponse<byte[]> trial(String rule) {
    if (find(rule).isEmpty()) {
      throw unknown(rule);
    }
    try {
      return Format.JSON.answer(
          Table.of(rules.test(rule))
              .column("id", TrialResult::targetId)
              .column("label", TrialResult::target)
              .column("delivered", TrialResult::delivered)
              .column("error", TrialResult::error));
    } catch (InputException e) {
      throw new ProblemException(HttpStatus.CONFLICT, "targets", e.getMessage());
    }
  }

  /** A rule on a misspelt model would stay silent for ever. */
  private void requireModel(String name) {
    try {
      finder.readModel().models().catchUp();
      finder.model(name);
    } catch (ProblemException unknown) {
      throw ProblemException.invalid("model", unknown.getMessage());
    }
  }

  private Optional<RuleStatus> find(String name) {
    return rules.list().stream().filter(one -> one.rule().getName().equals(name)).findFirst();
  }

  /** The parser's own message quotes the body, which may hold a secret. */
  private static Map<String, Object> object(String body) {
    String place = "";
    try {
      Map<String, Object> fields = JSON.readValue(body, new TypeReference<>() {});
      if (fields != null) {
        return fields;
      }
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      if (at != null && at.getColumnNr() > 0) {
        place = " (line %d, column %d)".formatted(at.getLineNr(), at.getColumnNr());
      }
    }
    throw ProblemException.invalid(
        "body",
        "The body is not one JSON object with distinct keys%s. Send, say, {\"raiseAt\": 0.8}."
            .formatted(place));
  }

  private static ProblemException unknown(String name) {
    return ProblemException.notFound("rule", RuleCatalog.unknown(name).getMessage());
  }
}
