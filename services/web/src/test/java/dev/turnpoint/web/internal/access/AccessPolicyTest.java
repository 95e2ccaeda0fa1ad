package dev.turnpoint.web.internal.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AccessPolicyTest {
  private static final String ADMITTED = "admitted";
  private static final String MODELS = "/api/v1/models";
  private static final AccessPolicy LOCAL = new AccessPolicy("");
  private static final AccessPolicy LOCKED = new AccessPolicy("right-token");

  @ParameterizedTest
  @ValueSource(strings = {"localhost", "LocalHost:81", "127.0.0.1:8080", "127.1.2.3", "[::1]:81"})
  void withoutATokenAnswersToLoopbackNames(String host) {
    assertThat(verdict(LOCAL, "GET", MODELS, "Host", host)).isEqualTo(ADMITTED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"site.example", "localhost.site.example", "127.0.0.1.site.example", ""})
  void withoutATokenRefusesEveryOtherNameEvenForReading(String host) {
    assertThat(verdict(LOCAL, "GET", MODELS, "Host", host)).isEqualTo("403 Host");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"https://site.example", "http://localhost:81", "http://localhost", "null"})
  void refusesChangesFromAnotherOriginWithOrWithoutAToken(String origin) {
    for (String method : new String[] {"POST", "PUT", "DELETE", "OPTIONS"}) {
      assertThat(verdict(LOCAL, method, MODELS, "Origin", origin)).isEqualTo("403 Origin");
      assertThat(
              verdict(
                  LOCKED, method, MODELS, "Origin", origin, "Authorization", "Bearer right-token"))
          .isEqualTo("403 Origin");
    }
  }

  @Test
  void refusesABrowserThatHidesItsOrigin() {
    assertThat(verdict(LOCAL, "POST", MODELS, "Sec-Fetch-Site", "same-site"))
        .isEqualTo("403 Origin");
  }

  @Test
  void admitsChangesFromItsOwnPageAndFromPrograms() {
    assertThat(verdict(LOCAL, "PUT", MODELS, "Origin", "http://localhost:8080"))
        .isEqualTo(ADMITTED);
    assertThat(verdict(LOCAL, "PUT", MODELS)).isEqualTo(ADMITTED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "Bearer ", "Bearer right", "Bearer right-token2", "right-token"})
  void refusesAnythingButTheToken(String authorization) {
    assertThat(verdict(LOCKED, "GET", MODELS, "Authorization", authorization))
        .isEqualTo("401 Authorization");
  }

  @Test
  void admitsTheTokenUnderAnyHostName() {
    assertThat(
            verdict(
                LOCKED,
                "GET",
                MODELS,
                "Host",
                "bank.example",
                "Authorization",
                "bearer right-token"))
        .isEqualTo(ADMITTED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"/", "/assets/main.js", "/health/liveness", "/health/readiness"})
  void leavesThePageAndTheProbesOpenForReadingOnly(String path) {
    assertThat(verdict(LOCKED, "GET", path)).isEqualTo(ADMITTED);
    assertThat(verdict(LOCKED, "POST", path)).isEqualTo("401 Authorization");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/health", "/prometheus", "/assets/../api/v1/models", "/unknown"})
  void locksEveryOtherPath(String path) {
    assertThat(verdict(LOCKED, "GET", path)).isEqualTo("401 Authorization");
  }

  private static String verdict(AccessPolicy policy, String method, String path, String... pairs) {
    Map<String, String> headers = new HashMap<>(Map.of("Host", "localhost:8080"));
    for (int i = 0; i < pairs.length; i += 2) {
      headers.put(pairs[i], pairs[i + 1]);
    }
    return policy
        .refusal(method, path, headers::get)
        .map(problem -> problem.response().body())
        .map(body -> body.status() + " " + body.field())
        .orElse(ADMITTED);
  }
}
