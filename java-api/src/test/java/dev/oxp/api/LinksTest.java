package dev.oxp.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.dd.plist.BinaryPropertyListWriter;
import com.dd.plist.NSObject;
import com.dd.plist.PropertyListParser;
import dev.oxp.dsl.model.Action;
import dev.oxp.dsl.model.Mission;
import dev.oxp.dsl.model.Ship;
import dev.oxp.dsl.model.ShipData;
import dev.oxp.dsl.model.Value;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.ECrossReferenceAdapter;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinksTest extends WithResources {
  private static final String AI =
      "{ GLOBAL = { ENTER = (\"setStateTo: LOOK\"); }; LOOK = { ENTER = (performIdle); }; }";

  private Path tugPack() throws IOException {
    write("a.oxp/Config/characters.plist", "{ ann = { name = Ann; origin = 7; }; }");
    write("a.oxp/AIs/tugAI.plist", AI);
    return write(
        "a.oxp/Config/shipdata.plist",
        """
        { hull = { like_ship = adder; is_template = yes; };
          tug = { like_ship = hull; roles = tug; pilot = ann; ai_type = tugAI.plist; }; }
        """);
  }

  private static Ship ship(Resource resource, String key) {
    return (Ship) resource.getEObject(key);
  }

  private String place(EObject object) {
    assertFalse(object.eIsProxy(), object::toString);
    return EcoreUtil.getURI(object).toString().replace(uri(folder) + "/", "");
  }

  private static List<Action> actions(Resource resource) {
    return EcoreUtil2.getAllContentsOfType(resource.getContents().get(0), Action.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"openstep", "xml", "binary"})
  void eachFormHasItsLinks(String form) throws Exception {
    Path ships = tugPack();
    for (String name : List.of("Config/shipdata", "Config/characters", "AIs/tugAI")) {
      Path file = folder.resolve("a.oxp/" + name + ".plist");
      NSObject value = PropertyListParser.parse(Files.readAllBytes(file));
      if (form.equals("xml")) {
        Files.writeString(file, value.toXMLPropertyList());
      } else if (form.equals("binary")) {
        Files.write(file, BinaryPropertyListWriter.writeToArray(value));
      }
    }

    Ship tug = ship(load(ships), "tug");
    assertEquals(1, set.getResources().size());
    assertEquals("a.oxp/Config/shipdata.plist#hull", place(tug.getLikeShip()));
    assertEquals("a.oxp/Config/characters.plist#ann", place(tug.getPilot()));
    assertEquals("a.oxp/AIs/tugAI.plist#/", place(tug.getAiType()));
    assertEquals(
        "a.oxp/AIs/tugAI.plist#LOOK",
        place(actions(tug.getAiType().eResource()).get(0).getNextState()));
    set.getResources().forEach(each -> assertEquals(List.of(), each.getErrors()));
  }

  @Test
  void emfResolvesAndFindsUsesAcrossFiles() throws IOException {
    set = new ResourceSetImpl();
    ECrossReferenceAdapter uses = new ECrossReferenceAdapter();
    set.eAdapters().add(uses);
    Ship tug = ship(load(tugPack()), "tug");
    EcoreUtil.resolveAll(set);

    assertEquals(3, set.getResources().size());
    assertEquals(Map.of(), EcoreUtil.ProxyCrossReferencer.find(set));
    EObject ann = load(folder.resolve("a.oxp/Config/characters.plist")).getEObject("ann");
    for (var found :
        List.of(
            EcoreUtil.UsageCrossReferencer.find(ann, set),
            uses.getNonNavigableInverseReferences(ann))) {
      assertEquals(List.of(tug), found.stream().map(use -> use.getEObject()).toList());
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aRelativeUriIsTheSameResource(boolean isXtextsSet) throws IOException {
    set = isXtextsSet ? set : new ResourceSetImpl();
    // EMF itself cannot open a relative URI that has escapes.
    folder = folder.resolveSibling("plain");
    Path ships = tugPack();
    Path characters = ships.resolveSibling("characters.plist");
    Resource relative = load(Path.of("").toAbsolutePath().relativize(characters));

    assertSame(relative.getEObject("ann"), ship(load(ships), "tug").getPilot());
  }

  @Test
  void everyObjectIsFoundByItsUri() throws IOException {
    Resource ships =
        load(
            write(
                "a.oxp/Config/shipdata.plist",
                "{ a = {}; \"/a b+#?%20\u00e9?\" = { x = (1, {}); }; \"\" = {}; a = {}; (k) = v;"
                    + " }"));
    Resource missions =
        load(write("a.oxp/Missions/a.mission", mission("a", "") + mission("a", "")));

    for (Resource resource : List.of(ships, missions)) {
      resource
          .getAllContents()
          .forEachRemaining(
              each -> assertSame(each, set.getEObject(EcoreUtil.getURI(each), false)));
    }
    assertSame(((ShipData) ships.getContents().get(0)).getEntries().get(3), ships.getEObject("a"));
    assertNull(ships.getEObject("100%"));
  }

  @Test
  void aLinkLeadsIntoADependencyEvenInAnArchive() throws IOException {
    tugPack();
    Path archive = zip("a.oxp");
    set.getLoadOptions()
        .put(PackChecker.class, new PackChecker().withDependencies(List.of(archive)));
    Resource ships =
        load(write("b.oxp/Config/shipdata.plist", "{ b = { like_ship = tug; roles = b; }; }"));

    Ship tug = ship(ships, "b").getLikeShip();
    assertEquals("archive:a.oxz!/Config/shipdata.plist#tug", place(tug));
    assertEquals("archive:a.oxz!/Config/characters.plist#ann", place(tug.getPilot()));
    assertEquals(List.of(), rules(ships));
  }

  @Test
  void aPacksSettingsSupplyDependencies() throws IOException {
    tugPack();
    write("b.oxp/oxp.json", "{\"with\": [\"../a.oxp\"]}");
    Resource ships = load(write("b.oxp/Config/shipdata.plist", "{ b = { like_ship = tug; }; }"));

    assertEquals("a.oxp/Config/shipdata.plist#tug", place(ship(ships, "b").getLikeShip()));
  }

  @Test
  void aNameWithNoModelBehindItHasNoLink() throws IOException {
    write("a.oxp/AIs/tugAI.js", "this.name = 'Tug';");
    Resource ships =
        load(
            write(
                "a.oxp/Config/shipdata.plist",
                """
                { tug = { like_ship = adder; roles = tug; ai_type = tugAI.js; };
                  lost = { like_ship = nothing; roles = lost; }; odd = (); }
                """));

    assertEquals(List.of(), ship(ships, "tug").eCrossReferences());
    assertNull(ship(ships, "lost").getLikeShip());
    assertTrue(rules(ships).contains("undefined-ship"));
  }

  @Test
  void aStateIsThatOfTheAiInCharge() throws IOException {
    tugPack();
    Resource ai =
        load(
            write(
                "a.oxp/AIs/bAI.plist",
                """
                { GLOBAL = { ENTER = ("setAITo: tugAI.plist", "setStateTo: LOOK"); }; LOOK = {}; }
                """));

    assertNull(actions(ai).get(0).getNextState());
    assertEquals("a.oxp/AIs/tugAI.plist#LOOK", place(actions(ai).get(1).getNextState()));
  }

  @Test
  void aMissionFollowsOthersOfAnyFile() throws IOException {
    write("a.oxp/Missions/first.mission", mission("first", ""));
    Resource later =
        load(
            write(
                "a.oxp/Missions/later.mission",
                mission("second", "") + mission("third", "first, second, first, absent")));

    assertEquals(
        List.of("a.oxp/Missions/first.mission#first", "a.oxp/Missions/later.mission#second"),
        ((Mission) later.getEObject("third")).getAfter().stream().map(this::place).toList());
  }

  @Test
  void aLinkSurvivesAnEditOfItsTarget() throws IOException {
    Path ships = tugPack();
    Ship tug = ship(load(ships), "tug");
    tug.getPilot().eResource().unload();
    write("a.oxp/Config/characters.plist", "{ bob = {}; ann = { name = Anne; }; }");

    assertEquals("ann", tug.getPilot().name());
    assertEquals("a.oxp/Config/characters.plist#ann", place(tug.getPilot()));
  }

  @Test
  void theWorkspacesModelIsLeftAlone() throws IOException {
    Path file = tugPack();
    Resource ships = load(file);
    EcoreUtil.resolveAll(set);
    EcoreUtil.delete(ship(ships, "hull"));

    Value shared =
        ResourceSetPacks.of(set)
            .load(uri(file), Files.readAllBytes(file))
            .file()
            .plist()
            .root()
            .orElseThrow();
    assertNull(shared.eResource());
    assertEquals(2, ((ShipData) shared).ships().size());
    assertEquals(Map.of(), EcoreUtil.CrossReferencer.find(List.of(shared)));
  }
}
