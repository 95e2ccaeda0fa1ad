package dev.turnpoint.alerts.internal.rule;

import dev.turnpoint.model.InputException;

/** A rule that cannot be used because of one of its fields. */
public final class FieldException extends InputException {
  private static final long serialVersionUID = 1L;

  private final String field;
  private final String problem;

  /** The message is the field's name followed by {@code problem}. */
  FieldException(String field, String problem) {
    super(field + " " + problem);
    this.field = field;
    this.problem = problem;
  }

  /** The field's name, such as {@code clearAt} or {@code targets[0].url}. */
  public String field() {
    return field;
  }

  /** The message without the field's name, for callers that know the field by another. */
  public String problem() {
    return problem;
  }
}
