package dev.oxp.cli.galaxy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lave|0 7",
        "7|0 7",
        "38ad9c141d15|0 7",
        "81,345|0 7",
        "l?ve|0 7",
        "*/8|0 7",
        "3:5|2 5",
        "4a5a480253b7:7|0 7",
        "4a5a480253b7:3:lezaer|2 5",
        "94b49004a66f:8:lave|0 7",
        "94b49004a66f|1 0",
        "-g 8 1:lave|0 7",
        "-g 4a5a480253b7:2 9|1 9"
      })
  void everyFormOfSpecFindsItsPlanet(String spec, String key) {
    assertEquals(
        List.of(key),
        Run.each(Run.line("describe --format json " + spec).list("systems"), "planetinfoKey"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "describe lavee|The nearest are Lave,",
        "describe lezaer|3:lezaer",
        "describe -g 0 7|count from 1",
        "describe 256|0 to 255",
        "describe lave/2|no match 2",
        "path lave 2:7|is in galaxy 2",
        "path -g 8 oresrati 0|no route from Oresrati",
        "path -d far lave diso|not a distance",
        "map -W 80 lave|columns and rows",
        "map -w hops lave|at least two",
        "map -o notes.txt|.svg",
        "prices rich|rich-ind",
        "prices --fluctuation 0 lave|--classic",
        "salesman -cool 1 1|more than 1"
      })
  void badInputGetsAClearError(String words, String message) {
    Run.line(words).assertRefused(2, message);
  }

  @Test
  void describeGivesBothNumberingsAndEitherRuleSet() {
    String page = Run.line("describe lave").text();
    assertTrue(
        page.startsWith("Lave, system 7 of Galaxy 1 (galaxy 0 in pack files)")
            && page.contains("Laveian"),
        page);
    assertTrue(Run.line("describe --classic lave").text().contains("Lavian"));
  }

  @Test
  void findPrintsAnArrayInSystemOrder() {
    JsonElement all = Run.line("find --format json").json();
    assertEquals(IntStream.range(0, 256).mapToObj(Integer::toString).toList(), Run.each(all, "id"));
    assertEquals(
        List.of("Lave", "3", "5", "5", "25", "7000", "4116", "Human Colonials"),
        Stream.of(
                "name",
                "government",
                "economy",
                "techlevel",
                "population",
                "productivity",
                "radius",
                "inhabitants")
            .map(field -> Run.each(all, field).get(7))
            .toList());
  }

  @Test
  void pairsSeeTheDistanceAndPlanetA() {
    JsonArray pairs =
        Run.of(
                "pairs",
                "--format",
                "json",
                "$name eq {Lave}",
                "$d == 5.6 && $economy < $a(economy) - 3")
            .list("pairs");
    assertEquals(1, pairs.size());
    assertEquals(
        "Zaonce", pairs.get(0).getAsJsonObject().getAsJsonObject("b").get("name").getAsString());
  }

  @Test
  void pathPassesItsWaypointsAndTotalsThem() {
    assertTrue(
        Run.line("path lave zaonce lave")
            .text()
            .endsWith("    11.2\n2 jumps, 11.2 light years, 62.72 hours\n"));
    assertTrue(
        Run.line("path -w safety -a weight lave zaonce")
            .text()
            .endsWith("       1\n1 jump, 5.6 light years, 31.36 hours, weight 1\n"));
  }

  @Test
  void reachPartsGroupsWithBlankLines() {
    assertEquals(1, Run.line("reach 1").text().split("\n\n").length);
    assertEquals(8, Run.line("reach --format json").list("galaxies").size());
    assertTrue(Run.line("reach 8").text().contains(": 1 system\n"));
  }

  @Test
  void pricesSortByProfit() {
    assertEquals(
        List.of("alien_items", "computers", "firearms"),
        Run.each(Run.line("prices -s avg --format json rich-ind poor-agri").list("goods"), "good")
            .subList(0, 3));
    assertEquals(
        "3.6",
        Run.each(
                Run.line("prices --classic --fluctuation 0 --format json lave").list("goods"),
                "price")
            .get(0));
  }

  @Test
  void oneMarketSortsByPrice() {
    List<Double> prices =
        Run.each(Run.line("prices -s max --format json lave").list("goods"), "max").stream()
            .map(Double::valueOf)
            .toList();
    assertEquals(prices.stream().sorted(Comparator.reverseOrder()).toList(), prices);
  }

  @Test
  void aPacksControlCodesDoNotReachTheTerminal(@TempDir Path pack) throws IOException {
    Files.writeString(
        Files.createDirectory(pack.resolve("Config")).resolve("planetinfo.plist"),
        "{ \"0 7\" = { name = \"La\\033ve\"; }; }");
    String page = Run.of("describe", "--with", pack.toString(), "7").text();
    assertTrue(page.startsWith("La?ve, system 7"), page);
  }

  @Test
  void salesmanRepeatsItselfForASeed() {
    String words =
        "salesman -nocycle -cool 1.2 -inner 500 -dead 2 -temp 2 --format json 1 lave --seed ";
    Run run = Run.line(words + 5);
    List<String> ids = Run.each(run.list("route"), "id");
    assertEquals("7", ids.get(0));
    assertEquals(256, Set.copyOf(ids).size());
    assertTrue(run.err().startsWith("cycle"), run.err());
    assertEquals(run, Run.line(words + 5));
    assertNotEquals(run, Run.line(words + 6));
  }
}
