package dev.oxp.preview.chart;

import dev.oxp.galaxy.StarSystem;
import dev.oxp.preview.page.Tag;
import dev.oxp.preview.page.ViewParts;
import java.util.IntSummaryStatistics;
import java.util.List;

/** The empty drawing in which the page charts a route. */
public final class RouteFrame {
  /** The least margin around the route, in tenths of a light year. */
  private static final int MARGIN = 75;

  private RouteFrame() {}

  public static Tag around(int galaxy, List<StarSystem> shown) {
    IntSummaryStatistics across =
        shown.stream().mapToInt(at -> at.position().xTenths()).summaryStatistics();
    IntSummaryStatistics down =
        shown.stream().mapToInt(at -> at.position().yTenths()).summaryStatistics();
    // The longer the route, the smaller the scale, and the more room its names take.
    int margin = Math.max(MARGIN, (across.getMax() - across.getMin()) / 4);
    return ViewParts.drawing(
        "chart-" + galaxy,
        "The route on the chart",
        across.getMin() - margin,
        down.getMin() - margin,
        across.getMax() - across.getMin() + 2 * margin,
        down.getMax() - down.getMin() + 2 * margin);
  }
}
