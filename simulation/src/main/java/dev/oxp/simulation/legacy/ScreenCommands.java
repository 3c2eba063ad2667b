package dev.oxp.simulation.legacy;

import dev.oxp.dsl.text.Numerals;
import dev.oxp.simulation.journal.Journal.Channel;
import dev.oxp.simulation.world.Screen;
import dev.oxp.simulation.world.World;
import dev.oxp.workspace.schema.GameData;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** The commands that show something: mission screens, messages, markers, sounds and the log. */
final class ScreenCommands {
  private final World world;
  private final LegacyState state;
  private final LegacyTexts texts;
  private final ScriptApi api;

  ScreenCommands(World world, LegacyState state, LegacyTexts texts) {
    this.world = world;
    this.state = state;
    this.texts = texts;
    api = new ScriptApi(world);
  }

  void define(Map<String, Consumer<Invocation>> commands) {
    commands.put("setGuiToMissionScreen", call -> open());
    commands.put("addMissionText:", this::addText);
    commands.put("addLiteralMissionText:", call -> append(call.argument()));
    commands.put("setMissionChoices:", this::setChoices);
    commands.put("resetMissionChoice", call -> resetChoice());
    commands.put("clearMissionScreen", call -> world.player.screens.showModel(Optional.empty()));
    commands.put("showShipModel:", call -> world.player.screens.showModel(named(call)));
    // Nothing is drawn, and no script can ask for the picture.
    commands.put("setMissionImage:", call -> {});
    commands.put("setMissionMusic:", this::play);
    commands.put("playSound:", this::play);
    commands.put("setMissionDescription:", this::describe);
    commands.put(
        "clearMissionDescription",
        call -> world.player.commander.instructions.remove(call.script()));
    commands.put(
        "clearMissionDescriptionForMission:",
        call -> world.player.commander.instructions.remove(call.argument()));
    commands.put("addMissionDestination:", call -> mark(call, "markSystem"));
    commands.put("removeMissionDestination:", call -> mark(call, "unmarkSystem"));
    commands.put("consoleMessage3s:", call -> world.content.texts.console(texts.message(call)));
    commands.put("consoleMessage6s:", call -> world.content.texts.console(texts.message(call)));
    commands.put("debugOn", call -> state.isDebugging = true);
    commands.put("debugOff", call -> state.isDebugging = false);
    commands.put("debugMessage:", this::debug);
  }

  private static Optional<String> named(Invocation call) {
    return Optional.of(call.argument())
        .filter(name -> !name.isEmpty() && !name.equalsIgnoreCase("none"));
  }

  private void open() {
    Screen screen =
        new Screen(world.content.texts.descriptions().text("mission-information", "Mission"), "");
    state.screen = Optional.of(screen);
    state.lastTextKey = "";
    world.player.screens.show(screen);
  }

  /** The game does not add one text twice running. */
  private void addText(Invocation call) {
    if (!call.argument().equals(state.lastTextKey)) {
      state.lastTextKey = call.argument();
      texts.missionText(call).ifPresent(this::append);
    }
  }

  private void append(String text) {
    world
        .player
        .screens
        .current()
        .ifPresent(
            screen -> {
              screen.text.append(screen.text.isEmpty() ? "" : "\n").append(text);
              world.write(Channel.SCREEN, text);
            });
  }

  private void setChoices(Invocation call) {
    GameData choices = world.content.catalog.file("missiontext.plist").data(call.argument());
    if (choices.values().isEmpty()) {
      return;
    }
    world
        .player
        .screens
        .current()
        .ifPresent(
            screen -> {
              screen.choices.clear();
              world.player.screens.addChoices(screen, choices);
              screen.choices.replaceAll(
                  it -> new Screen.Choice(it.key(), texts.substituted(it.text(), call.script())));
            });
    resetChoice();
  }

  private void resetChoice() {
    Optional<String> old = state.choice;
    state.choice = Optional.empty();
    old.ifPresent(choice -> world.events.toPlayer("missionChoiceWasReset", choice));
  }

  private void play(Invocation call) {
    named(call).ifPresent(name -> world.write(Channel.SOUND, name));
  }

  private void describe(Invocation call) {
    String text =
        texts
            .missionText(call)
            .orElseThrow(() -> new Invocation.Refusal("there is no such mission text"));
    world.player.commander.instructions.put(call.script(), List.of(text));
  }

  private void mark(Invocation call, String method) {
    call.words().stream()
        .map(Numerals::integer)
        .filter(system -> system >= 0 && system <= 255)
        .forEach(system -> api.call(api.global("mission"), method, system));
  }

  private void debug(Invocation call) {
    if (state.isDebugging) {
      world.write(Channel.LOG, call.argument());
    }
  }
}
