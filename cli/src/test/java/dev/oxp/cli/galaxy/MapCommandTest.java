package dev.oxp.cli.galaxy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oxp.cli.galaxy.map.MapContent;
import dev.oxp.cli.galaxy.map.SvgMap;
import dev.oxp.galaxy.Galaxy;
import dev.oxp.galaxy.RuleSet;
import dev.oxp.galaxy.route.JumpGraph;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MapCommandTest {
  @Test
  void theMapFitsItsSize() {
    List<String> map = Run.line("map -W 40,12").text().lines().skip(1).toList();
    assertTrue(
        map.size() <= 12 && map.stream().allMatch(line -> line.length() <= 40), map.toString());
  }

  @Test
  void theKeyGrowsAndShrinks() {
    assertTrue(Run.line("map lave").text().contains("Diso"));
    String quiet = Run.line("map -q lave").text();
    assertTrue(quiet.contains("Lave") && !quiet.contains("Diso"), quiet);
    assertFalse(Run.line("map -qq lave").text().contains("Lave"));
    assertFalse(Run.line("map").text().contains("Lave"));
    assertTrue(Run.line("map -v").text().contains("Lave"));
  }

  @Test
  void aRouteIsLabelledInOrder() {
    List<String> labels =
        Run.line("map -w hops lave tionisla")
            .text()
            .lines()
            .filter(line -> line.matches("[*+]\\d.*"))
            .map(line -> line.substring(0, 2))
            .toList();
    assertEquals(List.of("*0", "+0", "*1"), labels);
  }

  @Test
  void aPacksTextStaysTextInSvg(@TempDir Path folder) throws Exception {
    Galaxy plain = Galaxy.standard(0, RuleSet.OOLITE);
    Galaxy galaxy = plain.with(List.of(plain.system(7).toBuilder().name("<script>&").build()));
    Path file = folder.resolve("map.svg");
    Files.writeString(
        file,
        SvgMap.of(
            MapContent.of(galaxy, "Map", List.of(galaxy.system(7)), List.of(), 70),
            new JumpGraph(galaxy.systems(), 70)));
    String text =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(file.toFile())
            .getDocumentElement()
            .getTextContent();
    assertTrue(text.contains("<script>&") && text.contains("Diso"), text);
  }
}
