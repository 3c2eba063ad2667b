package dev.oxp.preview.text;

import static dev.oxp.preview.page.Tag.tag;
import static dev.oxp.preview.page.ViewParts.prose;

import com.google.common.base.Ascii;
import dev.oxp.dsl.text.Wording;
import dev.oxp.preview.page.Tag;
import dev.oxp.preview.page.ViewBuilder;
import dev.oxp.simulation.world.World;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.text.Font;
import dev.oxp.workspace.text.ScreenRows;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A mission screen, row for row as the game lays it out, with what does not fit marked. */
public final class MissionScreen {
  private static final String TALL = "tall";
  private static final String SPACE_PROMPT = "(press space)";

  private static final int ROW_HEIGHT = 16;
  private static final int TOP = 40;
  private static final int MARGIN = 14;
  private static final int MOST_SPILT = 60;

  /** Packs line up columns with hair spaces, which a browser would give another width. */
  private static final Pattern VISIBLE =
      Pattern.compile("[^\\p{Cntrl}\\u200a ]+(?: [^\\p{Cntrl}\\u200a ]+)*");

  /**
   * What a screen holds.
   *
   * @param prompt what stands in the last row if there are no choices
   */
  record Content(String title, Variants message, List<Choice> choices, String prompt) {}

  private final Font font;
  private final ViewBuilder builder;
  private final boolean isTall;
  private final boolean canHideHud;
  private final int lastRow;
  private int tooWide;

  /** It is tall where the HUD is hidden or allows that, and a control can say otherwise. */
  MissionScreen(World world, ViewBuilder builder, boolean startsTall) {
    this(
        Font.of(world.content.workspace),
        builder,
        builder.ask().text(TALL).map(Boolean::valueOf).orElse(startsTall),
        true);
  }

  private MissionScreen(Font font, ViewBuilder builder, boolean isTall, boolean canHideHud) {
    this.font = font;
    this.builder = builder;
    this.isTall = isTall;
    this.canHideHud = canHideHud;
    lastRow = isTall ? ScreenRows.TALL : ScreenRows.USUAL;
  }

  /** A screen beside the usual HUD, whose texts are shown as they are. */
  public static Tag ofPlainText(
      Workspace workspace, ViewBuilder builder, String title, String text, List<String> choices) {
    return new MissionScreen(Font.of(workspace), builder, false, false)
        .draw(
            new Content(
                title,
                new Variants(text, text, List.of(text)),
                choices.stream()
                    .map(choice -> new Choice(choice, "", Optional.empty(), true))
                    .toList(),
                SPACE_PROMPT));
  }

  /** The game's wording is not at hand without an install. */
  static String spacePrompt(Expander expander) {
    return expander.descriptions().text("press-space-commander", SPACE_PROMPT);
  }

  Tag draw(Content content) {
    List<String> lines = font.lines(content.message.longest());
    List<Choice> choices = content.choices.stream().limit(lastRow + 1L).toList();
    // Text shows through the gaps that many packs put above their choices.
    int gaps = (int) choices.stream().takeWhile(choice -> choice.text().isEmpty()).count();
    int room = ScreenRows.forText(lastRow, choices.size() - gaps);
    int spilt = Math.max(0, lines.size() - room);
    int drawn = Math.min(spilt, MOST_SPILT);
    int height = baseline(lastRow) + MARGIN;
    int below = drawn == 0 ? 0 : (drawn + 1) * ROW_HEIGHT;
    Tag screen =
        tag(
                "svg.screen",
                box("glass", 0, height),
                row("title", content.title, Font.TITLE, "CENTER", TOP - 16),
                tag("path.rule").set("d", "M0 " + (TOP - 9) + "h" + Tag.text(Font.SCREEN)),
                IntStream.range(0, lines.size() - spilt)
                    .mapToObj(i -> row("line", lines.get(i), Font.ROW, "LEFT", baseline(i + 1))),
                choices.isEmpty()
                    ? row("prompt", content.prompt, Font.ROW, "CENTER", baseline(lastRow))
                    : choices(choices))
            .set(
                "viewBox",
                -MARGIN + " 0 " + Tag.text(Font.SCREEN + 2 * MARGIN) + " " + (height + below))
            .set("role", "group")
            .set("aria-label", "The mission screen");
    if (drawn > 0) {
      screen.add(
          box("spill", height, below),
          IntStream.range(0, drawn)
              .mapToObj(
                  i ->
                      row(
                          "spilt",
                          lines.get(room + i),
                          Font.ROW,
                          "LEFT",
                          height + (i + 1) * ROW_HEIGHT + 4)));
    }
    return tag(
        "div",
        verdicts(
            font.rows(content.message.shortest()),
            lines.size(),
            room,
            content.choices.size() - choices.size()),
        screen,
        control());
  }

  private List<Tag> verdicts(int least, int used, int room, int lostChoices) {
    List<Tag> verdicts = new ArrayList<>();
    String sum =
        (least < used ? "Its longest variant takes " : "The text takes ")
            + Wording.count(used, "row")
            + " of "
            + room
            + (isTall ? ", with the HUD hidden." : ".")
            + (least < used ? " The shortest takes " + least + "." : "");
    verdicts.add(
        used <= room
            ? tag("p.fit.faint", sum)
            : tag(
                "p.fit.error",
                sum
                    + " What is marked below would meet the last rows or the HUD, or be lost."
                    + (canHideHud && !isTall && used <= room + ScreenRows.TALL - ScreenRows.USUAL
                        ? " It fits if the HUD is hidden."
                        : "")));
    if (tooWide > 0) {
      verdicts.add(
          tag(
              "p.error",
              "Wider than the screen: "
                  + Wording.count(tooWide, "row")
                  + ". The game wraps no title, choice or single word."));
    }
    if (lostChoices > 0) {
      verdicts.add(
          tag("p.error", "There is no row for " + Wording.count(lostChoices, "choice") + "."));
    }
    return verdicts;
  }

  private Optional<Tag> control() {
    return Optional.of(
            tag(
                "label.controls",
                tag("input")
                    .set("type", "checkbox")
                    .set("id", TALL)
                    .set("data-input", TALL)
                    .flag("checked", isTall),
                tag("span", prose("The HUD is hidden, or has `allow_big_gui`"))))
        .filter(unused -> canHideHud && builder.ask().isLive());
  }

  private Tag choices(List<Choice> choices) {
    Tag rows = tag("g");
    for (int i = 0; i < choices.size(); i++) {
      Choice choice = choices.get(i);
      if (!choice.text().isEmpty()) {
        Tag row =
            row(
                "choice",
                " " + choice.text() + " ",
                Font.ROW,
                choice.alignment(),
                baseline(lastRow + 1 - choices.size() + i));
        choice.colour().ifPresent(colour -> row.set("fill", colour.hex()));
        rows.add(
            row.withClass("unselectable", !choice.isSelectable() && choice.colour().isEmpty()));
      }
    }
    return rows;
  }

  /** Each run of words is stretched to the game's width, whatever font the browser has. */
  private Tag row(String kind, String text, double scale, String alignment, int y) {
    double width = font.width(text, scale);
    double spare = Font.SCREEN - width;
    double left =
        switch (alignment) {
          case "LEFT" -> 0;
          case "RIGHT" -> spare;
          default -> spare / 2;
        };
    tooWide += spare < 0 ? 1 : 0;
    return tag(
            "g." + kind,
            VISIBLE
                .matcher(Ascii.truncate(text, 600, ""))
                .results()
                .map(
                    run ->
                        tag("text", run.group())
                            .set("x", left + font.width(text.substring(0, run.start()), scale))
                            .set("y", y)
                            .set("textLength", font.width(run.group(), scale))
                            .set("lengthAdjust", "spacingAndGlyphs")))
        .withClass("wide", spare < 0);
  }

  private static int baseline(int row) {
    return TOP + row * ROW_HEIGHT;
  }

  private static Tag box(String kind, int y, int height) {
    return tag("rect." + kind)
        .set("x", -MARGIN)
        .set("y", y)
        .set("width", Font.SCREEN + 2 * MARGIN)
        .set("height", height);
  }
}
