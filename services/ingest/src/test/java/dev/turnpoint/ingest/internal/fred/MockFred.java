package dev.turnpoint.ingest.internal.fred;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.turnpoint.ingest.internal.fred.MockSite.SiteResponse;
import java.net.URI;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The FRED API's behaviour: spans clipped to the window, pages, and 2,000 vintages at most. */
public final class MockFred implements Function<URI, SiteResponse> {
  public static final String KEY = "0123456789abcdef0123456789abcdef";
  public static final String OPEN = "9999-12-31";

  /** Dates are ISO text, which sorts as they do. */
  public record Span(String date, String value, String start, String end) {}

  public final Map<String, String> frequencies = new ConcurrentHashMap<>();
  public volatile int pageSize = Integer.MAX_VALUE;
  private final Map<String, List<Span>> series = new ConcurrentHashMap<>();

  public synchronized void add(String id, Span span) {
    series.computeIfAbsent(id, unused -> new CopyOnWriteArrayList<>()).add(span);
  }

  /** Publishes a value on a day, ending the span of the one that it revises. */
  public synchronized void publish(String id, String day, String date, Object value) {
    String eve = LocalDate.parse(day).minusDays(1).toString();
    series
        .computeIfAbsent(id, unused -> new CopyOnWriteArrayList<>())
        .replaceAll(
            old ->
                old.date().equals(date) && old.end().equals(OPEN)
                    ? new Span(date, old.value(), old.start(), eve)
                    : old);
    add(id, new Span(date, value.toString(), day, OPEN));
  }

  @Override
  public synchronized SiteResponse apply(URI uri) {
    Map<String, String> query =
        Arrays.stream(uri.getQuery().split("&"))
            .map(pair -> pair.split("=", 2))
            .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    if (!KEY.equals(query.get("api_key")) || !"json".equals(query.get("file_type"))) {
      return error("Bad Request.  The value for variable api_key is not registered.");
    }
    String id = query.get("series_id");
    List<Span> spans = series.get(id);
    if (spans == null) {
      return error("Bad Request.  The series does not exist.");
    }
    if (uri.getPath().equals("/series")) {
      return json(
          200,
          Map.of("seriess", List.of(Map.of("frequency_short", frequencies.getOrDefault(id, "M")))));
    }
    String from = query.get("realtime_start");
    String to = query.get("realtime_end");
    List<String> dates =
        spans.stream()
            .map(Span::start)
            .filter(day -> day.compareTo(from) >= 0 && day.compareTo(to) <= 0)
            .distinct()
            .sorted()
            .toList();
    if (uri.getPath().equals("/series/vintagedates")) {
      return page("vintage_dates", dates, query);
    }
    return dates.size() > 2000
        ? error("This exceeds the maximum number of vintage dates allowed (2000).")
        : page("observations", clipped(spans, from, to), query);
  }

  private static List<Map<String, String>> clipped(List<Span> spans, String from, String to) {
    return spans.stream()
        .filter(span -> span.start().compareTo(to) <= 0 && span.end().compareTo(from) >= 0)
        .map(
            span ->
                Map.of(
                    "realtime_start", Collections.max(List.of(span.start(), from)),
                    "realtime_end", Collections.min(List.of(span.end(), to)),
                    "date", span.date(),
                    "value", span.value()))
        .toList();
  }

  private SiteResponse page(String name, List<?> rows, Map<String, String> query) {
    List<?> page =
        rows.stream()
            .skip(Long.parseLong(query.get("offset")))
            .limit(Math.min(pageSize, Long.parseLong(query.get("limit"))))
            .toList();
    return json(200, Map.of("count", rows.size(), name, page));
  }

  public static SiteResponse error(String message) {
    return json(400, Map.of("error_code", 400, "error_message", message));
  }

  private static SiteResponse json(int status, Map<String, ?> body) {
    return new SiteResponse(status, new ObjectMapper().valueToTree(body).toString());
  }
}
