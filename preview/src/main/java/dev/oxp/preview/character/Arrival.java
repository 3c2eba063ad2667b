package dev.oxp.preview.character;

import static dev.oxp.preview.page.Tag.tag;
import static dev.oxp.preview.page.ViewParts.prose;
import static dev.oxp.preview.page.ViewParts.row;
import static dev.oxp.preview.page.ViewParts.table;

import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Multiset;
import dev.oxp.galaxy.Government;
import dev.oxp.preview.page.Tag;
import dev.oxp.simulation.entities.Person;
import dev.oxp.simulation.world.Payout;
import dev.oxp.simulation.world.World;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The arrival report for one person, and the payout under each government. */
record Arrival(World world, Person person) {
  private static final Pattern SLOT = Pattern.compile("%(?:([1-4])\\$)?@");

  List<Tag> draw() {
    List<Tag> rows = new ArrayList<>();
    Map<Payout.Reason, Tag> reports = new LinkedHashMap<>();
    for (Government government : Government.values()) {
      Multiset<Payout> payouts = LinkedHashMultiset.create();
      IntStream.range(0, Payout.ROLLS)
          .forEach(roll -> payouts.add(Payout.of(person, government.number(), () -> roll)));
      for (Payout payout : payouts.elementSet()) {
        reports.computeIfAbsent(payout.reason(), unused -> report(payout, government));
        rows.add(
            row(
                government.label(),
                tag(
                    "td.number",
                    world.content.texts.formats().credits(payout.tenths() / 10.0, true, true)),
                payout.reason().label(),
                payouts.count(payout) == Payout.ROLLS
                    ? "always"
                    : payouts.count(payout) + " in " + Payout.ROLLS));
      }
    }
    if (reports.containsKey(Payout.Reason.SLAVE)) {
      return List.of(
          tag(
              "p.unpaid",
              "With neither a bounty nor an insurance, "
                  + person.name()
                  + " becomes a ton of slaves in the hold. Nothing is paid or reported, under any"
                  + " government."));
    }
    return List.of(
        tag("div", reports.values()),
        tag("div.payouts", table(List.of("Government", "Paid", "As", "How often"), rows.stream())));
  }

  /** The game picks one wording where it has several, and this is the first. */
  private Tag report(Payout payout, Government government) {
    String key =
        (payout.reason() == Payout.Reason.BOUNTY ? "capture" : "rescue")
            + "-reward-for-@@-@-credits"
            + (payout.forgone() == 0 ? "" : "-@-alt");
    Optional<String> format = world.content.texts.descriptions().strings(key).stream().findFirst();
    return tag(
        "figure.report",
        tag(
            "blockquote",
            format
                .map(words -> fill(words, payout))
                .orElseGet(() -> world.fleet.people.report(person, payout))),
        tag(
            "figcaption.faint",
            prose(
                "Where the government is "
                    + government.label()
                    + "."
                    + (format.isEmpty()
                        ? " The game's own wording needs the game's folder."
                        : ""))));
  }

  private String fill(String format, Payout payout) {
    List<String> values =
        List.of(
            person.name(),
            person.description(),
            credits(payout.tenths()),
            credits(payout.forgone()));
    Iterator<String> next = Iterables.cycle(values).iterator();
    return SLOT.matcher(format)
        .replaceAll(
            slot ->
                Matcher.quoteReplacement(
                    slot.group(1) == null
                        ? next.next()
                        : values.get(Integer.parseInt(slot.group(1)) - 1)))
        .strip();
  }

  private String credits(int tenths) {
    return world.content.texts.formats().credits(tenths / 10.0, true, false);
  }
}
