package dev.turnpoint.app.internal.embedded;

/** A refusal with one of Confluent's error codes, whose first three digits are the HTTP status. */
final class RegistryException extends RuntimeException {
  static final int NOT_FOUND = 404;
  static final int FORBIDDEN = 403;
  static final int NO_SUBJECT = 40401;
  static final int NO_VERSION = 40402;
  static final int NO_SCHEMA = 40403;
  static final int NO_SUBJECT_LEVEL = 40408;
  static final int INCOMPATIBLE = 40901;
  static final int INVALID_SCHEMA = 42201;
  static final int INVALID_VERSION = 42202;
  static final int INVALID_LEVEL = 42203;
  static final int STORE_FAILED = 50001;

  private static final long serialVersionUID = 1L;

  private final int code;

  RegistryException(int code, String message) {
    super(message);
    this.code = code;
  }

  int code() {
    return code;
  }

  int status() {
    return code < 1000 ? code : code / 100;
  }
}
