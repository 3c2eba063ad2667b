package dev.oxp.preview.mission;

import static dev.oxp.preview.page.Tag.tag;

import dev.oxp.dsl.mission.Durations;
import dev.oxp.dsl.mission.MissionFields;
import dev.oxp.dsl.model.Computed;
import dev.oxp.dsl.model.Deadline;
import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Mission;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.preview.page.Tag;
import dev.oxp.preview.page.ViewBuilder;
import dev.oxp.preview.page.ViewParts;
import dev.oxp.simulation.board.BulletinBoard;
import dev.oxp.simulation.text.Formats;
import dev.oxp.workspace.missions.MissionCharts;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The board's list entry and details screen, with the rows that the board's manual names. */
final class BoardScreenViews {
  private final BoardMission boardMission;
  private final Mission mission;
  private final List<Integer> galaxies;
  private final ViewBuilder builder;

  BoardScreenViews(BoardMission boardMission, List<Integer> galaxies, ViewBuilder builder) {
    this.boardMission = boardMission;
    this.mission = boardMission.mission();
    this.galaxies = galaxies;
    this.builder = builder;
  }

  Tag draw() {
    Tag accepted =
        tag("input")
            .set("type", "checkbox")
            .set("id", "accepted")
            .flag("checked", boardMission.flag("accepted").orElse(false));
    return tag(
        "section.screens",
        tag("div.controls", tag("h2", "On the board"), tag("label", accepted, " Once accepted")),
        tag("div.board", tag("h3", BulletinBoard.TITLE), list()).set("id", "entry"),
        tag("div.board", tag("h3", "Mission details"), details(), choices()).set("id", "details"));
  }

  private Tag list() {
    return tag(
        "table",
        tag(
            "tr",
            Stream.of("Description", "Destination", "Expires in", "Payment")
                .map(head -> tag("th", head)),
            tag("th.active", "%")),
        ViewParts.row(
            text("description"),
            destination(),
            expiry(),
            money("payment"),
            tag("td.active", done())));
  }

  private Tag details() {
    Tag rows =
        tag(
            "dl",
            row("Description", text("description")),
            row("Details", text("details")),
            row("Destination system", destination()),
            row("Mission expires in", expiry()),
            row("Payment on completion", money("payment")),
            row("Deposit", money("deposit")),
            row("Penalty", money("penalty")));
    MissionFields.items(mission, "customDisplayItems")
        .forEach(
            item ->
                rows.add(
                    tag("div", tag("dt", text(item, "heading")), tag("dd", text(item, "value")))));
    rows.add(row("More rows", computed("customDisplayItems")));
    rows.add(
        row("Status", text("statusText").or(() -> text("manifestText")))
            .map(row -> row.withClass("active", true)));
    if (!boardMission.flag("disablePercentDisplay").orElse(false)) {
      rows.add(
          row("Percent complete", Optional.of(done())).map(row -> row.withClass("active", true)));
    }
    return rows;
  }

  private Tag choices() {
    Tag choices =
        tag(
            "ul.choices",
            tag("li.offered", "Accept mission"),
            tag("li.active", "Complete mission"));
    if (boardMission.flag("allowTerminate").orElse(true)) {
      choices.add(
          tag(
              "li.active",
              "Terminate mission",
              computed("allowTerminate").map(when -> List.of(", if ", when))));
    }
    MissionFields.items(mission, "customMenuItems")
        .forEach(
            item ->
                choices.add(
                    tag("li", text(item, "text"))
                        .withClass(
                            "active",
                            BoardMission.flag(item, "BBMenuItem", "activeOnly").orElse(true))));
    return choices.add(
        computed("customMenuItems").map(more -> tag("li", more)), tag("li", "Show destination"));
  }

  private static Optional<Tag> row(String heading, Optional<Tag> value) {
    return value.map(shown -> tag("div", tag("dt", heading), tag("dd", shown)));
  }

  private Optional<Tag> computed(String field) {
    return boardMission.isComputed(field) ? text(field) : Optional.empty();
  }

  private Optional<Tag> text(String field) {
    return text(mission, field);
  }

  private Optional<Tag> text(Dictionary owner, String field) {
    return owner
        .value(field)
        .filter(value -> !Values.string(value).filter(String::isEmpty).isPresent())
        .map(value -> boardMission.show(value, builder));
  }

  private Tag done() {
    return boardMission
        .amount("percentComplete")
        .map(part -> tag("span", Math.round(100 * Math.max(0, Math.min(1, part))) + "%"))
        .or(() -> text("percentComplete"))
        .orElseThrow();
  }

  private Optional<Tag> money(String field) {
    Optional<Double> amount = boardMission.amount(field);
    return mission
        .value(field)
        .filter(value -> amount.map(credits -> credits != 0).orElse(true))
        .map(
            value ->
                amount
                    .map(credits -> boardMission.link(value, Payments.credits(credits), builder))
                    .orElseGet(() -> boardMission.expression(value, builder)));
  }

  private Optional<Tag> expiry() {
    return mission
        .value("expiry")
        .map(
            value ->
                (value instanceof Deadline deadline
                        ? Optional.of(Durations.spell(deadline.getSeconds()))
                        : Values.number(value)
                            .map(clock -> clock <= 0 ? "No limit" : "At " + Formats.clock(clock)))
                    .map(text -> boardMission.link(value, text, builder))
                    .orElseGet(() -> boardMission.expression(value, builder)));
  }

  /** An ID means a different system in each galaxy, so the page shows the chosen one's name. */
  private Optional<Tag> destination() {
    return mission
        .value("destination")
        .map(
            value ->
                Journeys.nowhere(value)
                    .map(text -> boardMission.link(value, text, builder))
                    .orElseGet(
                        () ->
                            galaxies.size() > 1 && !(value instanceof Computed)
                                ? tag(
                                    "span",
                                    galaxies.stream()
                                        .map(at -> name(at, value).set("data-galaxy", at)))
                                : galaxies.isEmpty()
                                    ? boardMission.show(value, builder)
                                    : name(galaxies.get(0), value)));
  }

  private Tag name(int galaxy, Value value) {
    return MissionCharts.of(boardMission.file().workspace())
        .system(galaxy, value)
        .map(system -> boardMission.link(value, system.name(), builder))
        .orElseGet(() -> boardMission.show(value, builder));
  }
}
