package dev.oxp.preview.mission;

import static dev.oxp.preview.page.Tag.tag;

import dev.oxp.preview.page.Tag;
import dev.oxp.preview.page.ViewBuilder;
import dev.oxp.preview.page.ViewParts;
import dev.oxp.simulation.board.MissionPayment;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** What each way of ending a mission pays. Every step of the slider has its rows in the page. */
final class Payments {
  private static final int STEP = 5;

  /** One amount of a mission; {@code unit} has 1 credit for this amount and 0 for the others. */
  private record Sum(String field, String heading, MissionPayment unit) {}

  private static final List<Sum> SUMS =
      List.of(
          new Sum("payment", "Payment", new MissionPayment(1, 0, 0)),
          new Sum("deposit", "Deposit back", new MissionPayment(0, 1, 0)),
          new Sum("penalty", "Penalty", new MissionPayment(0, 0, 1)));

  private final BoardMission boardMission;
  private final ViewBuilder builder;
  private final List<Sum> sums;
  private final MissionPayment known;

  Payments(BoardMission boardMission, ViewBuilder builder) {
    this.boardMission = boardMission;
    this.builder = builder;
    sums =
        SUMS.stream()
            .filter(sum -> !boardMission.amount(sum.field).equals(Optional.of(0.0)))
            .toList();
    known =
        new MissionPayment(
            boardMission.amount("payment").orElse(0.0),
            boardMission.amount("deposit").orElse(0.0),
            boardMission.amount("penalty").orElse(0.0));
  }

  /** To the tenth, as the game counts money. */
  static String credits(double amount) {
    double tenths = Math.rint(amount * 10) / 10;
    return (tenths < 0 ? "−" : "") + Tag.text(Math.abs(tenths)) + " ₢";
  }

  Tag draw() {
    Optional<Boolean> isPartial = boardMission.flag("allowPartialComplete");
    List<Tag> rows = new ArrayList<>();
    rows.add(row("Completed", terms -> terms.worth(1)));
    for (int percent = STEP; percent < 100; percent += STEP) {
      double done = percent / 100.0;
      String handed = "Handed in at " + percent + "%";
      rows.add(
          (isPartial.orElse(true)
                  ? row(handed, terms -> terms.worth(done))
                  : ViewParts.row(
                      handed,
                      tag("td.faint", ViewParts.prose("Not without `allowPartialComplete`"))
                          .set("colspan", sums.size() + 1)))
              .set("data-done", percent));
      rows.add(
          row("Failed at " + percent + "%", terms -> -terms.forfeit(done))
              .set("data-done", percent));
    }
    rows.add(row("Failed with nothing done", terms -> -terms.forfeit(0)));
    List<String> headings = new ArrayList<>(List.of("Outcome"));
    sums.forEach(sum -> headings.add(sum.heading));
    headings.add("Player gets");
    return tag(
            "section",
            tag("div.controls", tag("h2", "What it pays"), tag("label", "Part done ", slider())),
            ViewParts.table(headings, rows.stream()),
            remarks(isPartial.isEmpty()).stream()
                .map(remark -> tag("p.faint", ViewParts.prose(remark))))
        .set("id", "payments");
  }

  private static Tag slider() {
    return tag("input")
        .set("id", "done")
        .set("type", "range")
        .set("min", STEP)
        .set("max", 100 - STEP)
        .set("step", STEP)
        .set("value", 50);
  }

  private Tag row(String outcome, ToDoubleFunction<MissionPayment> pay) {
    Tag row = ViewParts.row(outcome);
    boolean isKnown = true;
    for (Sum sum : sums) {
      double share = pay.applyAsDouble(sum.unit);
      Optional<Double> amount = share == 0 ? Optional.of(0.0) : boardMission.amount(sum.field);
      isKnown &= amount.isPresent();
      row.add(
          amount
              .map(whole -> tag("td.number", share == 0 ? "" : credits(share * whole)))
              .orElseGet(() -> tag("td.number", shareOf(share, sum.field))));
    }
    return row.add(
        tag("td.number.total", isKnown ? credits(pay.applyAsDouble(known)) : "not known"));
  }

  private List<Object> shareOf(double share, String field) {
    long percent = Math.round(100 * Math.abs(share));
    return List.of(
        (share < 0 ? "−" : "") + (percent == 100 ? "" : percent + "% of "),
        boardMission.expression(boardMission.mission().value(field).orElseThrow(), builder));
  }

  private List<String> remarks(boolean isPartialUnknown) {
    List<String> remarks = new ArrayList<>();
    if (sums.stream().anyMatch(sum -> sum.field.equals("deposit"))) {
      remarks.add(
          "The player has paid the deposit on accepting, and loses what does not come back.");
    }
    if (isPartialUnknown) {
      remarks.add("Whether a part can be handed in is known only at run time.");
    }
    if (boardMission.mission().value("bonusCalculationCallback").isPresent()) {
      remarks.add("On completion, `bonusCalculationCallback` may add to this at run time.");
    }
    if (boardMission.flag("allowTerminate").orElse(true)) {
      remarks.add("Terminating the mission costs the same as failing it.");
    }
    return remarks;
  }
}
