package dev.oxp.simulation.flight;

import static java.util.Objects.requireNonNull;

import dev.oxp.dsl.text.Wording;
import dev.oxp.simulation.ai.AiErrorMessages;
import dev.oxp.simulation.ai.AiHost;
import dev.oxp.simulation.ai.AiStack;
import dev.oxp.simulation.ai.LoadedAction;
import dev.oxp.simulation.ai.LoadedAi;
import dev.oxp.simulation.host.ScriptObject;
import dev.oxp.simulation.journal.RunFinding;
import dev.oxp.simulation.journal.ScriptLine;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.ai.AiMachine;
import dev.oxp.workspace.api.ScriptKind;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.schema.GameData;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What decides for one ship: its stack of AIs with the top one's script, or a {@link Driver}. */
public final class AiController implements AiHost {
  private static final String LIBRARY = "oolite-libPriorityAI";

  /** The AIs of a workspace, each read once. */
  private record AiCache(Map<String, Optional<LoadedAi>> byName) {}

  private final FlyingShip craft;
  private final FlightSimulation flight;
  private @Nullable AiStack stack;
  private @Nullable Driver driver;
  private @Nullable Driver fallback;
  private @Nullable ScriptObject blank;
  private @Nullable LoadedAction acting;
  private boolean isScriptDue;
  private boolean isChosen;

  AiController(FlyingShip craft) {
    this.craft = craft;
    flight = craft.flight;
  }

  /** Gives control to a driver, so that the ship's AIs do not run. */
  public void handTo(Driver other) {
    driver = other;
  }

  /** Sets the first AI, even where the ship's role would choose another. */
  public void choose(String name) {
    craft.ship.ai = name;
    isChosen = true;
  }

  /**
   * The game starts an AI when its ship enters space. Here it starts on first use, since an escort
   * is given its mother only afterwards.
   */
  private Optional<AiStack> stack() {
    if (stack == null && driver == null && craft.isPresent() && !flight.isScenery(craft)) {
      Optional<FlyingShip> mother =
          craft.owner().filter(owner -> flight.escorts.of(owner).contains(craft));
      if (mother.isPresent()) {
        Escorts.keepPace(mother.get(), craft);
        craft.ship.bounty =
            mother.get().ship.bounty == 0 ? 0 : craft.ship.bounty | 1 | flight.random.nextInt(16);
        mother.get().maxEscorts =
            Math.max(mother.get().maxEscorts, flight.escorts.of(mother.get()).size());
        if (!isChosen
            && (craft.ship.ai.equals(LoadedAi.NOTHING)
                || craft.ship.data().roll("auto_ai", flight.random))) {
          craft.ship.ai =
              flight
                  .world
                  .catalog
                  .file("autoAImap.plist")
                  .text(craft.ship.primaryRole, craft.ship.ai);
        }
      }
      Optional<LoadedAi> first = load(craft.ship.ai);
      if (first.isEmpty()) {
        troubled(Trouble.NO_SUCH_AI, craft.ship.ai);
      }
      AiStack started =
          new AiStack(
              this,
              flight.nesting,
              first.orElse(new LoadedAi(LoadedAi.NOTHING, Map.of(), Optional.empty())));
      stack = started;
      adopt(started.program());
      flight.recorder.entered(craft, started.program(), started.state());
      started.launch();
      if (mother.isPresent() && started.program().states().containsKey("FLYING_ESCORT")) {
        started.setState("FLYING_ESCORT");
      }
    }
    return Optional.ofNullable(stack);
  }

  void start() {
    stack();
  }

  void think() {
    if (driver != null) {
      driver.think();
    } else if (stack != null) {
      if (!craft.ship.status.equals("STATUS_LAUNCHING")) {
        startScript();
      }
      if (craft.wakeTime > 0 && flight.world.clock.adjusted() > craft.wakeTime) {
        craft.wakeTime = 0;
        craft.tell("aiAwoken");
      }
      if (fallback != null) {
        fallback.think();
      }
      stack.thinkIfDue();
    }
  }

  void startScript() {
    if (isScriptDue) {
      isScriptDue = false;
      craft.tell("aiStarted");
    }
  }

  void post(String message) {
    if (driver != null) {
      driver.hear(message);
    } else {
      stack().ifPresent(running -> running.post(message));
    }
  }

  void react(String message) {
    if (driver != null) {
      driver.hear(message);
    } else {
      stack().ifPresent(running -> running.react(message));
    }
  }

  public void push(String name) {
    stack().ifPresentOrElse(running -> running.push(name), () -> choose(name));
  }

  public void switchTo(String name) {
    stack().ifPresentOrElse(running -> running.switchTo(name), () -> choose(name));
  }

  public void exit(String message) {
    stack().ifPresent(running -> running.exit(message));
  }

  public void setState(String state) {
    stack().ifPresent(running -> running.setState(state));
  }

  public void pause(double seconds) {
    stack().ifPresent(running -> running.pause(seconds));
  }

  void abandon() {
    driver = null;
    craft.ship.ai = LoadedAi.NOTHING;
    push(LoadedAi.NOTHING);
  }

  public int depth() {
    return stack == null ? 0 : stack.suspended().size();
  }

  /** The AI's name; empty if a driver is in control. */
  public String name() {
    return driver != null ? "" : craft.ship.ai;
  }

  public boolean isScript() {
    return name().endsWith(".js");
  }

  public List<String> pending() {
    return stack == null ? List.of() : stack.pending();
  }

  public String state() {
    return driver != null ? driver.state() : stack().map(AiStack::state).orElse(AiMachine.START);
  }

  /**
   * A script has no states, so what its ship is doing stands for one. Empty if it could not run.
   */
  String shownState() {
    if (isScript() && fallback == null && craft.ship.aiScript.isEmpty()) {
      return "";
    }

    return driver != null
        ? driver.state()
        : stack == null || isScript() ? craft.manoeuvre.label() : stack.state();
  }

  Optional<LoadedAi> program() {
    return Optional.ofNullable(stack).map(AiStack::program);
  }

  /** Under a plist the game gives a ship an empty script. */
  public ScriptObject script() {
    start();
    if (blank == null) {
      blank = flight.world.host.standIn("Null AI");
    }
    return craft.ship.aiScript.filter(script -> script.file().isPresent()).orElse(blank);
  }

  private void adopt(LoadedAi program) {
    craft.ship.ai = program.name();
    craft.ship.aiScript = Optional.empty();
    craft.wakeTime = 0;
    fallback = null;
    PackFile file = program.file().orElse(null);
    if (file == null) {
      fallback = FallbackAi.of(craft, program.name(), this::skip).orElse(null);
    } else if (program.isScript()
        && !flight.world.catalog.hasGame()
        && file.text().contains(LIBRARY)) {
      flight.recorder.notModelled(
          "the game's priority library, which " + file.name() + " needs (give --game)",
          Optional.of(new ScriptLine(file, 1)));
      flight.recorder.aiFailed(
          craft, program.name(), "it needs the priority library from an install of the game");
    } else if (program.isScript()) {
      craft.ship.aiScript =
          flight.world.host.load(file, ScriptKind.AI, GameData.with("ship", craft.ship));
      craft.ship.aiScript.ifPresentOrElse(
          flight.scripts::add,
          () -> flight.recorder.aiFailed(craft, program.name(), "its script did not load"));
      isScriptDue = true;
    }
  }

  /** Reports something that is not modelled, at the action that asked for it. */
  public void skip(String what) {
    flight.recorder.notModelled(what, place());
  }

  private Optional<ScriptLine> place() {
    return Optional.ofNullable(acting).map(order -> new ScriptLine(order.file(), order.line()));
  }

  @Override
  public boolean isInSpace() {
    return craft.isPresent() && !flight.isHung();
  }

  @Override
  public double now() {
    return flight.now();
  }

  @Override
  public Optional<LoadedAi> load(String name) {
    Workspace workspace = flight.world.workspace;
    return workspace
        .local(AiCache.class, unused -> new AiCache(new ConcurrentHashMap<>()))
        .byName
        .computeIfAbsent(name, unused -> LoadedAi.named(workspace, name));
  }

  @Override
  public void perform(LoadedAction order) {
    AiAction action = flight.actions.get(order.name());
    if (action == null) {
      flight.recorder.skipped();
      skip("the AI method " + Wording.code(order.name()));
      // The ship's script may now lack what that would have prepared.
      craft.ship.script.ifPresent(
          script -> script.doubt(Wording.code(order.name()) + " is not modelled"));
    } else {
      action.perform(craft, order.argument());
    }
  }

  @Override
  public void received(String message, boolean isHandled) {
    if (fallback != null) {
      fallback.hear(message);
    } else if (stack != null) {
      flight.recorder.received(craft, stack.program(), stack.state(), message, isHandled);
    }
  }

  @Override
  public void acting(LoadedAction order) {
    acting = order;
    flight.recorder.acted(craft, order);
    if (flight.countAction()) {
      flight.recorder.fault(
          RunFinding.Kind.AI_RECURSION,
          "Handlers call one another without end here, so the game would hang.",
          place());
    }
  }

  @Override
  public void moved(boolean toAnotherAi) {
    AiStack running = requireNonNull(stack);
    if (toAnotherAi) {
      adopt(running.program());
    }
    flight.recorder.entered(craft, running.program(), running.state());
  }

  @Override
  public void troubled(Trouble trouble, String subject) {
    String text = AiErrorMessages.describe(trouble, subject);
    craft.note("note", text);
    switch (trouble) {
      case TOO_DEEP -> flight.recorder.fault(RunFinding.Kind.AI_RECURSION, text, place());
      case STACK_FULL, TOO_MANY_MESSAGES ->
          flight.recorder.fault(RunFinding.Kind.AI_OVERFLOW, text, place());
      case NO_SUCH_AI -> {
        flight.world.faults().missing("the AI " + Wording.code(subject));
        flight.recorder.aiFailed(
            craft, subject, "no pack at hand has an AI of that name that loads");
      }
      case NO_SUCH_STATE -> {}
    }
  }
}
