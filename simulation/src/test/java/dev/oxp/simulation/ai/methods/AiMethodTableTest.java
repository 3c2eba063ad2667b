package dev.oxp.simulation.ai.methods;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oxp.dsl.text.Wording;
import dev.oxp.simulation.Session;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.flight.AiAction;
import dev.oxp.simulation.flight.Driver;
import dev.oxp.simulation.flight.FlightSimulation;
import dev.oxp.simulation.flight.FlyingShip;
import dev.oxp.simulation.flight.Staging;
import dev.oxp.simulation.geometry.Vec;
import dev.oxp.simulation.journal.Journal;
import dev.oxp.simulation.journal.RunFinding;
import dev.oxp.simulation.world.World;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.Game;
import dev.oxp.workspace.schema.AiMethod;
import dev.oxp.workspace.schema.AiVocabulary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class AiMethodTableTest {
  /** Those that the stack machine does itself. */
  private static final Set<String> OF_THE_STACK =
      Set.of(
          "setStateTo:",
          "setAITo:",
          "switchAITo:",
          "exitAIWithMessage:",
          "pauseAI:",
          "messageSelf:",
          "dropMessages:");

  private static final List<String> ARGUMENTS =
      List.of("", "0", "-5", "3", "1e308", "trader", "cargopod 2", "wpu 0 rand:2 1", "1 2");

  @Test
  void thePageListsEveryMethodThatIsNotModelled() throws IOException {
    List<String> missing =
        AiVocabulary.methodNames()
            .flatMap(name -> AiVocabulary.method(name).stream())
            .map(AiMethod::name)
            .filter(name -> !AiMethodTable.ALL.containsKey(name) && !OF_THE_STACK.contains(name))
            .distinct()
            .sorted()
            .map(Wording::code)
            .toList();
    assertEquals(
        List.of("| Methods of plists | " + String.join(", ", missing) + " |"),
        Files.readAllLines(Path.of("../docs/ais.md")).stream()
            .filter(line -> line.startsWith("| Methods of plists"))
            .toList());
  }

  /** The table of answers comes from the game's source, independently of this code. */
  @Test
  void eachTakesAnyArgumentAndSendsOnlyWhatTheGamesMay() throws Exception {
    Set<String> strays = new TreeSet<>();
    Set<String> heard = new TreeSet<>();
    Journal journal =
        Session.play(
            new Session.Setting(
                Workspace.open(Path.of("../examples/courier-run.oxp"), Game.BUILT_IN, List.of()),
                1,
                0),
            session ->
                new TreeMap<>(AiMethodTable.ALL)
                    .forEach(
                        (name, action) -> {
                          AiMethod method = requireNonNull(AiVocabulary.METHODS.get(name));
                          for (String argument : name.endsWith(":") ? ARGUMENTS : List.of("")) {
                            for (String ship : List.of("cobra3-trader", "viper", "rock-hermit")) {
                              for (String message :
                                  perform(session.world(), ship, action, argument)) {
                                heard.add(message);
                                if (!method.answers().contains(AiVocabulary.generic(message))) {
                                  strays.add(name + " " + message);
                                }
                              }
                            }
                          }
                        }));
    assertEquals(Set.of(), strays);
    assertTrue(heard.size() > 30, heard::toString);
    assertEquals(
        List.of(),
        journal.findings().stream()
            .filter(
                finding ->
                    finding.kind() != RunFinding.Kind.NOT_MODELLED
                        && !finding.message().contains("predicate"))
            .toList());
  }

  /** The viper has a target, and the others have none. */
  private static List<String> perform(World world, String key, AiAction action, String argument) {
    List<String> messages = new ArrayList<>();
    FlightSimulation flight = FlightSimulation.of(world);
    Staging staging = new Staging(flight, 1);
    FlyingShip craft =
        flight.craft(world.fleet.ships.add("[" + key + "]", Vec.X.times(1000)).orElseThrow());
    Ship other = world.fleet.ships.add("[sidewinder]", Vec.Y.times(1000)).orElseThrow();
    other.bounty = 60;
    craft.controller.handTo(
        new Driver() {
          @Override
          public void think() {}

          @Override
          public void hear(String message) {
            messages.add(message);
          }

          @Override
          public String state() {
            return "";
          }
        });
    if (key.equals("viper")) {
      craft.aim(other);
      craft.found = other;
      craft.aggressor = other;
    }
    action.perform(craft, argument);
    List<String> answers = List.copyOf(messages);
    world.pass(0.25);
    staging.close();
    return answers;
  }
}
