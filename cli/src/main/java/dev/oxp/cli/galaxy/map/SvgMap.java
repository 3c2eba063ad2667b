package dev.oxp.cli.galaxy.map;

import dev.oxp.galaxy.Government;
import dev.oxp.galaxy.StarSystem;
import dev.oxp.galaxy.route.JumpGraph;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.text.StringEscapeUtils;

/** A map as SVG: the possible jumps, the route, and named systems coloured by government. */
public final class SvgMap {
  private static final List<String> COLOURS =
      List.of(
          "#ff5252", "#ff9d42", "#ffe14d", "#57d96b", "#4da3ff", "#ff5fd2", "#b08cff", "#ffffff");
  private static final int BORDER = 70;
  private static final int LEAST_WIDTH = 960;

  private final MapContent content;
  private final double scale;
  private final double width;
  private final double height;
  private final StringBuilder svg = new StringBuilder();

  private SvgMap(MapContent content) {
    this.content = content;
    scale = Math.min(6, Math.min(1800.0 / content.width(), 900.0 / content.height()));
    width = Math.max(LEAST_WIDTH, content.width() * scale + 2 * BORDER);
    height = content.height() * scale + 2 * BORDER;
  }

  public static String of(MapContent content, JumpGraph graph) {
    SvgMap map = new SvgMap(content);
    map.frame();
    map.jumps(graph);
    map.route();
    map.systems();
    map.names();
    return map.svg + "</svg>\n";
  }

  private void frame() {
    svg.append(
        line(
            "<svg xmlns='http://www.w3.org/2000/svg' width='%1$.0f' height='%2$.0f' viewBox='0 0"
                + " %1$.0f %2$.0f' font-family='sans-serif' font-size='11' fill='#aab4c8'>",
            width, height));
    svg.append(line("<rect width='100%%' height='100%%' fill='#0b1020'/>"));
    svg.append(
        line("<text x='24' y='34' font-size='18' fill='#fff'>%s</text>", escaped(content.title())));
    int lightYears = scale > 3 ? 2 : 10;
    svg.append(
        line(
            "<path d='M%.1f 30v6h%.1fv-6' fill='none' stroke='#aab4c8'/>",
            width - 24, -10 * lightYears * scale));
    svg.append(
        line(
            "<text x='%.1f' y='24' text-anchor='end'>%d light years</text>",
            width - 24, lightYears));
    int x = 28;
    for (Government government : Government.values()) {
      svg.append(
          line(
              "<circle cx='%d' cy='%.1f' r='4' fill='%s'/>",
              x, height - 24, COLOURS.get(government.number())));
      svg.append(line("<text x='%d' y='%.1f'>%s</text>", x + 8, height - 20, government.label()));
      x += 36 + 6 * government.label().length();
    }
  }

  private void jumps(JumpGraph graph) {
    Set<StarSystem> visible = Set.copyOf(content.visible());
    StringBuilder path = new StringBuilder();
    for (StarSystem from : content.visible()) {
      graph.neighbours(from).stream()
          .filter(to -> to.id() > from.id() && visible.contains(to))
          .forEach(to -> path.append("M" + point(from) + "L" + point(to)));
    }
    svg.append(line("<path d='%s' fill='none' stroke='#222d4a'/>", path));
  }

  private void route() {
    if (!content.route().isEmpty()) {
      svg.append(
          line(
              "<polyline points='%s' fill='none' stroke='#e8871e' stroke-width='2.5'"
                  + " stroke-linejoin='round'/>",
              content.route().stream().map(this::point).collect(Collectors.joining(" "))));
    }
  }

  private void systems() {
    for (StarSystem system : content.visible()) {
      String tip =
          "%s, system %s: %s, %s, tech level %s"
              .formatted(
                  system.name(),
                  system.id(),
                  system.economy().label(),
                  system.government().label(),
                  system.techLevel());
      svg.append(
          line(
              "<circle cx='%.1f' cy='%.1f' r='3.5' fill='%s'><title>%s</title></circle>",
              x(system), y(system), COLOURS.get(system.government().number()), escaped(tip)));
    }
    for (StarSystem system : content.waypoints()) {
      svg.append(
          line(
              "<circle cx='%.1f' cy='%.1f' r='7' fill='none' stroke='#fff' stroke-width='1.5'/>",
              x(system), y(system)));
    }
  }

  private void names() {
    LabelSpace space = new LabelSpace();
    content.visible().forEach(system -> space.keepClear(x(system), y(system), radius(system)));
    for (StarSystem system : content.byImportance()) {
      boolean marked = content.waypoints().contains(system) || content.route().contains(system);
      LabelSpace.Box box =
          space.place(
              x(system), y(system), radius(system), system.name().length() * (marked ? 7.2 : 6.2));
      // The width is a guess, so the name is anchored at the end beside its dot.
      int side = Double.compare(box.x(), x(system));
      svg.append(
          line(
              "<text x='%.1f' y='%.1f' text-anchor='%s'%s>%s</text>",
              box.x() - side * box.width() / 2,
              box.y() + 4,
              List.of("end", "middle", "start").get(side + 1),
              marked ? " fill='#fff' font-weight='bold'" : "",
              escaped(system.name())));
    }
  }

  private double radius(StarSystem system) {
    return content.waypoints().contains(system) ? 8 : 4;
  }

  private double x(StarSystem system) {
    return (width - content.width() * scale) / 2
        + (system.position().xTenths() - content.left()) * scale;
  }

  private double y(StarSystem system) {
    return BORDER + (system.position().yTenths() - content.top()) * scale;
  }

  private String point(StarSystem system) {
    return String.format(Locale.ROOT, "%.1f,%.1f", x(system), y(system));
  }

  private static String escaped(String text) {
    return StringEscapeUtils.escapeXml10(text);
  }

  @SuppressWarnings(
      "AnnotateFormatMethod") // @FormatMethod would need Error Prone's annotations as a dependency.
  private static String line(String format, Object... values) {
    return String.format(Locale.ROOT, format, values) + "\n";
  }
}
