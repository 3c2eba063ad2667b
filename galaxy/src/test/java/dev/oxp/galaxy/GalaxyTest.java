package dev.oxp.galaxy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.oxp.galaxy.route.JumpGraph;
import dev.oxp.galaxy.route.Weight;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GalaxyTest {
  private static final Galaxy FIRST = Galaxy.standard(0, RuleSet.OOLITE);

  @Test
  void generatesLave() {
    assertEquals(
        new StarSystem(
            7,
            Seed.parse("38AD9C141D15").orElseThrow(),
            "Lave",
            new Position(20, 173),
            Government.DICTATORSHIP,
            Economy.RICH_AGRICULTURAL,
            5,
            25,
            7000,
            4116,
            "Human Colonials",
            "Lave is most famous for its vast rain forests and the Laveian tree grub."),
        FIRST.system(7));
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0, This planet is most notable for Tibediedian Arma brandy but scourged by deadly edible"
        + " grubs.",
    "2, 5, Lezaer is cursed by vicious shrews.",
    "5, 88, The planet Rabi is very noted for its unusual sit coms but ravaged by vicious Alzaats."
  })
  void describesAsOoliteDoes(int galaxy, int id, String description) {
    assertEquals(description, Galaxy.standard(galaxy, RuleSet.OOLITE).system(id).description());
  }

  @Test
  void equalsOolitesTableInEveryField() throws IOException {
    Path table = Path.of("../../shared/data/oolite-systems.tsv");
    assumeTrue(Files.exists(table), "Oolite's table of systems is not at " + table);
    List<String> rows = Files.readAllLines(table);
    assertEquals(1 + Galaxy.COUNT * Galaxy.SIZE, rows.size());
    for (int index = 0; index < Galaxy.COUNT; index++) {
      for (StarSystem s : Galaxy.standard(index, RuleSet.OOLITE).systems()) {
        String seed =
            IntStream.range(0, 6)
                .mapToObj(i -> "" + s.seed().byteAt(i))
                .collect(Collectors.joining(" "));
        Stream<Object> fields =
            Stream.of(
                index,
                s.id(),
                s.name(),
                seed,
                s.position().x() + " " + s.position().y(),
                s.government().number(),
                s.economy().number(),
                s.techLevel() - 1,
                s.population(),
                s.productivity(),
                s.radius(),
                s.inhabitants(),
                s.description());
        assertEquals(
            List.of(rows.get(1 + index * Galaxy.SIZE + s.id()).split("\t")).subList(0, 13),
            fields.map(String::valueOf).toList());
      }
    }
  }

  @Test
  void knowsWhichSeedsAreStandard() {
    assertEquals(
        OptionalInt.of(7), Galaxy.of(Seed.STANDARD.galaxyAfter(-1), RuleSet.OOLITE).index());
    assertEquals(OptionalInt.empty(), Galaxy.of(new Seed(0), RuleSet.CLASSIC).index());
    assertThrows(IndexOutOfBoundsException.class, () -> Galaxy.standard(8, RuleSet.OOLITE));
  }

  @Property(tries = 50, seed = "1")
  void anySeedGivesWholeSentences(
      @ForAll @LongRange(max = 0xffffffffffffL) long bits, @ForAll RuleSet rules) {
    Seed seed = new Seed(bits);
    assertEquals(Optional.of(seed), Seed.parse(seed.toString()));
    for (StarSystem system : Galaxy.of(seed, rules).systems()) {
      assertTrue(
          system.description().matches("[^\\[%<>]*\\bis [^\\[%<>]+\\."), system.description());
    }
  }

  @Test
  void roundsDistancesDown() {
    Position lave = FIRST.system(7).position();
    Position zaonce = FIRST.named("zaonce").get(0).position();
    assertEquals(56, lave.tenthsTo(zaonce));
    assertEquals(31.36, zaonce.hoursTo(lave));
    assertEquals(0, lave.tenthsTo(new Position(20, 174)));
  }

  @Test
  void searchesAndRoutesFollowAChangedSystem() {
    StarSystem moved =
        FIRST.system(7).toBuilder()
            .name("Haven")
            .position(new Position(3, 90))
            .government(Government.ANARCHY)
            .economy(Economy.POOR_INDUSTRIAL)
            .techLevel(1)
            .population(2)
            .productivity(3)
            .radius(4)
            .inhabitants("Cats")
            .description("Quiet.")
            .build();
    assertEquals(
        new StarSystem(
            7,
            FIRST.system(7).seed(),
            "Haven",
            new Position(3, 90),
            Government.ANARCHY,
            Economy.POOR_INDUSTRIAL,
            1,
            2,
            3,
            4,
            "Cats",
            "Quiet."),
        moved);
    Galaxy changed = FIRST.with(List.of(moved));
    assertEquals(List.of(moved), changed.named("HAVEN"));
    assertEquals(List.of(), changed.named("Lave"));
    assertEquals(moved, changed.nearest(13, 180));
    assertEquals(
        List.of(FIRST.system(0), moved),
        new JumpGraph(changed.systems(), 70)
            .route(FIRST.system(0), FIRST.system(7), Weight.HOPS)
            .orElseThrow()
            .systems());
    assertEquals("Lave", FIRST.system(7).name());
  }
}
