package dev.turnpoint.alerts.internal.rule;

import dev.turnpoint.model.InputException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Typed access to an object read from JSON, YAML or a command line. Null counts as absent. */
final class RuleFields {
  private final String path;
  private final Map<?, ?> values;

  /** The {@code path} goes before each field's name in errors. */
  RuleFields(String path, Map<?, ?> values) {
    this.path = path;
    this.values = values;
  }

  boolean has(String name) {
    return values.get(name) != null;
  }

  /** Refuses any other field; {@code owner} says what kind of object this is. */
  void allowOnly(String owner, List<String> known) {
    values.forEach(
        (name, value) -> {
          if (value != null && !known.contains(String.valueOf(name))) {
            throw error(
                String.valueOf(name),
                "is not a field of %s. Use %s.".formatted(owner, String.join(", ", known)));
          }
        });
  }

  String text(String name) {
    Object value = values.get(name);
    if (value == null) {
      throw error(name, "is missing. Give it a value.");
    }
    if (value instanceof Map || value instanceof Collection) {
      throw error(name, "must be a single value, not a list or an object.");
    }
    return value.toString();
  }

  String text(String name, String fallback) {
    return has(name) ? text(name) : fallback;
  }

  /** Converts a field, and blames it for an {@link InputException}. */
  <T> T convert(String name, String text, Function<String, T> conversion) {
    try {
      return conversion.apply(text);
    } catch (InputException e) {
      throw error(name, "cannot be used: " + e.getMessage());
    }
  }

  <E extends Enum<E>> E choice(String name, List<E> choices) {
    String text = text(name);
    return choices.stream()
        .filter(choice -> choice.name().equalsIgnoreCase(text.replace('-', '_')))
        .findFirst()
        .orElseThrow(() -> error(name, "must be one of " + choices + "."));
  }

  double fraction(String name, double fallback) {
    return has(name) ? number(name, 0, 1, "a number").doubleValue() : fallback;
  }

  int count(String name, int most, int fallback) {
    if (!has(name)) {
      return fallback;
    }
    BigDecimal number = number(name, 1, most, "a whole number");
    if (number.stripTrailingZeros().scale() > 0) {
      throw error(name, "must be a whole number, not " + number + ".");
    }
    return number.intValue();
  }

  /** The objects in a list field. */
  List<RuleFields> objects(String name) {
    Object value = values.get(name);
    if (value == null) {
      return List.of();
    }
    if (!(value instanceof List<?> items)) {
      throw error(name, "must be a list.");
    }
    List<RuleFields> objects = new ArrayList<>();
    for (Object item : items) {
      String itemName = name + "[" + objects.size() + "]";
      if (!(item instanceof Map<?, ?> object)) {
        throw error(itemName, "must be an object.");
      }
      objects.add(new RuleFields(path + itemName + ".", object));
    }
    return objects;
  }

  FieldException error(String name, String problem) {
    return new FieldException(path + name, problem);
  }

  private BigDecimal number(String name, int least, int most, String kind) {
    String text = text(name);
    String problem = "must be %s from %s to %s, not '%s'.".formatted(kind, least, most, text);
    BigDecimal number;
    try {
      number = new BigDecimal(text.strip());
    } catch (NumberFormatException e) {
      throw error(name, problem);
    }
    if (number.doubleValue() < least || number.doubleValue() > most) {
      throw error(name, problem);
    }
    return number;
  }
}
