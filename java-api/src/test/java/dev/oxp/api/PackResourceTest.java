package dev.oxp.api;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Streams;
import dev.oxp.dsl.model.Ship;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.resource.XtextResource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PackResourceTest extends WithResources {
  private static final String FAULTY =
      """
      { tug = { like_ship = adder
        roles = tug; thrustt = 1;
        fuell = 1; // oxp-ignore unknown-key
        scan_class = CLASS_NEUTRL; }; }
      """;

  @Test
  void itHasTheFindingsOfACheck() throws IOException {
    write("a.oxp/oxp.json", "{\"rules\": {\"unknown-value\": \"info\"}}");
    Path file = write("a.oxp/Config/shipdata.plist", FAULTY);
    Resource ships = load(file);

    assertEquals(List.of("missing-separator", "unknown-key", "unknown-value"), rules(ships));
    assertEquals(
        new PackChecker()
            .check(file).stream()
                .map(
                    f ->
                        List.of(
                            f.severity().name(), f.message(), f.line(), f.column(), f.endColumn()))
                .toList(),
        issues(ships).stream()
            .map(
                i ->
                    List.of(
                        i.getSeverity().name(),
                        i.getMessage(),
                        i.getLineNumber(),
                        i.getColumn(),
                        i.getColumnEnd()))
            .toList());
    assertEquals(List.of(1), ships.getErrors().stream().map(d -> d.getLine()).toList());
    assertEquals(List.of(2), ships.getWarnings().stream().map(d -> d.getLine()).toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lone.plist",
        "a.oxp/Notes/a.plist",
        "a.oxp/Config/.hidden.plist",
        "a.oxp/AIs/A.PLIST",
        "lone.mission",
        "a.oxp/Missions/a.mission",
        "a.oxp/Config/a.mission"
      })
  void aBrokenFileLoadsWithAnErrorWhereverItIs(String path) throws IOException {
    Resource broken = load(write(path, path.endsWith("mission") ? "mission a {" : "{ a = (b"));

    assertEquals(1, broken.getContents().size());
    assertTrue(broken.getErrors().size() + broken.getWarnings().size() > 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "bplist00 cut short"})
  void aFileWithNoValueHasOnlyAFinding(String text) throws IOException {
    Resource empty = load(write("a.oxp/Config/shipdata.plist", text));

    assertEquals(List.of(), empty.getContents());
    assertEquals(1, rules(empty).size());
  }

  @Test
  void aStreamNeedsNoFile() throws IOException {
    XtextResource ships =
        (XtextResource) set.createResource(URI.createURI("memory:/shipdata.plist"));
    String text = "{ a = { like_ship = b; roles = a; }; b = { like_ship = adder; roles = b; }; }";
    ships.load(new ByteArrayInputStream(text.getBytes(UTF_8)), Map.of());

    assertEquals("b", ((Ship) ships.getEObject("a")).getLikeShip().name());
    assertEquals(
        List.of("a", "b"),
        Streams.stream(
                ships
                    .getResourceServiceProvider()
                    .getResourceDescriptionManager()
                    .getResourceDescription(ships)
                    .getExportedObjects())
            .map(each -> each.getName().toString())
            .toList());
  }

  @Test
  void aStreamThatWouldBeMisreadIsRefused() {
    Resource resource = set.createResource(URI.createURI("memory:/a.plist"));

    IOException refusal =
        assertThrows(
            IOException.class,
            () -> resource.load(new ByteArrayInputStream("{}".getBytes(UTF_16)), Map.of()));
    assertTrue(refusal.getMessage().contains("not UTF-8"), refusal.getMessage());
  }

  @Test
  void newTextIsCheckedAndTheFileIsKept() throws IOException {
    Path file = write("a.oxp/Config/shipdata.plist", FAULTY);
    XtextResource ships = (XtextResource) load(file);

    ships.update(FAULTY.indexOf('\n'), 0, ";");
    assertEquals(List.of("unknown-key", "unknown-value"), rules(ships));
    ships.reparse("{ tug = { like_ship = adder; roles = tug; }; }");
    assertEquals(List.of(), rules(ships));
    assertThrows(IOException.class, () -> ships.save(Map.of()));
    assertEquals(FAULTY, Files.readString(file));

    ships.unload();
    assertEquals(1, load(file).getErrors().size());
  }

  @Test
  void unsavedTextCountsForOtherFilesWhileItIsLoaded() throws IOException {
    XtextResource characters = (XtextResource) load(write("a.oxp/Config/characters.plist", "{}"));
    characters.reparse("{ ann = { name = Ann; origin = 7; }; }");
    Path file =
        write(
            "a.oxp/Config/shipdata.plist",
            "{ tug = { like_ship = adder; roles = a; pilot = ann; }; }");
    assertEquals("ann", ((Ship) load(file).getEObject("tug")).getPilot().name());

    characters.unload();
    load(file).unload();
    assertEquals(List.of("undefined-name"), rules(load(file)));
  }
}
