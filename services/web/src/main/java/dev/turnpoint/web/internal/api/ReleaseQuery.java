package dev.turnpoint.web.internal.api;

import static io.micronaut.core.naming.NameUtils.hyphenate;

import dev.turnpoint.model.InputException;
import dev.turnpoint.web.internal.ProblemException;
import io.micronaut.http.HttpParameters;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The query of a posted file: the ingest command's reading flags, spelt in camel case. */
record ReleaseQuery(HttpParameters query) {
  private static final String OPTIONS =
      "released,amend,force,dateOrder,decimal,frequency,daily,encoding,sheet";
  static final String TEMPLATE = "{?file," + OPTIONS + "}";

  private static final List<String> NAMES = List.of(OPTIONS.split(","));

  String fileName() {
    return Objects.requireNonNullElse(query.get("file"), "posted file");
  }

  Map<String, String> options(String dataset) {
    Map<String, String> options = new HashMap<>(Map.of("dataset", dataset));
    for (String name : NAMES) {
      String value = query.get(name);
      if (value != null) {
        options.put(hyphenate(name), value);
      }
    }
    return options;
  }

  /** Names the parameter whose value the reader refused, or whose flag is its remedy. */
  ProblemException problem(InputException refusal) {
    String detail = String.valueOf(refusal.getMessage());
    String field = "body";
    for (String name : NAMES) {
      String flag = "--" + hyphenate(name);
      boolean refused =
          detail.startsWith(hyphenate(name) + " is '")
              || detail.startsWith("'" + query.get(name) + "'");
      if (refused || detail.contains(flag)) {
        detail = detail.replace(flag, "?" + name);
        field = name;
      }
    }
    return ProblemException.invalid(field, detail);
  }
}
