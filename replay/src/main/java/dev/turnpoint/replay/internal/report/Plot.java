package dev.turnpoint.replay.internal.report;

import com.samskivert.mustache.Escapers;
import dev.turnpoint.replay.internal.output.NumberText;
import java.util.List;

/** One SVG chart, drawn in data coordinates. Colours come from the page's classes. */
final class Plot {
  private static final int LEFT = 58;
  private static final int RIGHT = 16;
  private static final int TOP = 12;
  private static final int BOTTOM = 26;

  private final StringBuilder marks = new StringBuilder();
  private final int width;
  private final int height;
  private final Range horizontal;
  private final Range vertical;

  /** An interval on an axis. */
  record Range(double from, double to) {
    double length() {
      return to - from;
    }

    boolean contains(double value) {
      return value >= from && value <= to;
    }

    /** A value's position from 0 to 1, clamped to the range. */
    double share(double value) {
      return Math.max(0, Math.min(1, (value - from) / length()));
    }
  }

  /** A position in data coordinates. */
  record Point(double x, double y) {}

  Plot(int width, int height, Range horizontal, Range vertical) {
    this.width = width;
    this.height = height;
    this.horizontal = horizontal;
    this.vertical = vertical;
  }

  /** A label under the chart. */
  void tickX(double x, String label) {
    String at = number(pixelX(x));
    marks.append("<path class='axis' d='M%s %sv5'/>".formatted(at, height - BOTTOM));
    text("middle", pixelX(x), height - 7, label);
  }

  /** A label at the left, with a line across. */
  void tickY(double y, String label) {
    line("grid", List.of(new Point(horizontal.from(), y), new Point(horizontal.to(), y)));
    text("end", LEFT - 7, pixelY(y) + 4, label);
  }

  /** A line through those of the points that lie within the chart's width. */
  void line(String style, List<Point> points) {
    StringBuilder path = new StringBuilder();
    for (Point point : points) {
      if (horizontal.contains(point.x())) {
        path.append(path.isEmpty() ? 'M' : 'L');
        path.append(number(pixelX(point.x()))).append(' ').append(number(pixelY(point.y())));
      }
    }
    marks.append("<path class='line %s' d='%s'/>".formatted(style, path));
  }

  /** A rectangle, cut to the chart, with a tooltip unless that is empty. */
  void box(String style, Range xs, Range ys, String tooltip) {
    double boxWidth = pixelX(xs.to()) - pixelX(xs.from());
    double boxHeight = pixelY(ys.from()) - pixelY(ys.to());
    if (boxWidth >= 0.05 && boxHeight >= 0.05) {
      marks.append(
          "<rect class='%s' x='%s' y='%s' width='%s' height='%s'>%s</rect>"
              .formatted(
                  style,
                  number(pixelX(xs.from())),
                  number(pixelY(ys.to())),
                  number(boxWidth),
                  number(boxHeight),
                  title(tooltip)));
    }
  }

  void dot(String style, Point at, double radius, String tooltip) {
    if (horizontal.contains(at.x())) {
      marks.append(
          "<circle class='%s' cx='%s' cy='%s' r='%s'>%s</circle>"
              .formatted(
                  style,
                  number(pixelX(at.x())),
                  number(pixelY(at.y())),
                  number(radius),
                  title(tooltip)));
    }
  }

  /** The chart, with a description for screen readers. */
  String svg(String description) {
    return "<svg viewBox='0 0 %s %s' role='img' aria-label='%s'>%s</svg>"
        .formatted(width, height, Escapers.HTML.escape(description), marks);
  }

  private void text(String anchor, double x, double y, String words) {
    marks.append(
        "<text text-anchor='%s' x='%s' y='%s'>%s</text>"
            .formatted(anchor, number(x), number(y), Escapers.HTML.escape(words)));
  }

  private double pixelX(double x) {
    return LEFT + horizontal.share(x) * (width - LEFT - RIGHT);
  }

  private double pixelY(double y) {
    return height - BOTTOM - vertical.share(y) * (height - TOP - BOTTOM);
  }

  private static String title(String tooltip) {
    return tooltip.isEmpty() ? "" : "<title>" + Escapers.HTML.escape(tooltip) + "</title>";
  }

  private static String number(double value) {
    return NumberText.fixed(value, 2);
  }
}
