package dev.oxp.simulation.flight;

import static java.util.Objects.requireNonNull;

import dev.oxp.dsl.text.Numerals;
import dev.oxp.dsl.text.Wording;
import dev.oxp.simulation.ai.AiErrorMessages;
import dev.oxp.simulation.ai.AiHost;
import dev.oxp.simulation.ai.AiStack;
import dev.oxp.simulation.ai.LoadedAction;
import dev.oxp.simulation.ai.LoadedAi;
import dev.oxp.simulation.host.ScriptObject;
import dev.oxp.simulation.journal.RunFinding;
import dev.oxp.simulation.journal.ScriptLine;
import dev.oxp.simulation.trace.Execution;
import dev.oxp.simulation.trace.Frame;
import dev.oxp.workspace.ai.AiMachine;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What decides for one ship: its stack of AIs, or else a {@link Driver}. */
public final class AiController implements AiHost {
  private final FlyingShip craft;
  private final FlightSimulation flight;
  final AiScriptRunner scripts;
  private @Nullable AiStack stack;
  private @Nullable Driver driver;
  private @Nullable LoadedAction acting;
  private boolean isChosen;

  AiController(FlyingShip craft) {
    this.craft = craft;
    flight = craft.flight;
    scripts = new AiScriptRunner(craft);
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
   * is given its mother only afterwards, and most ships are never flown or asked.
   */
  private Optional<AiStack> stack() {
    if (stack == null && driver == null && !craft.ship.isPlayer() && isInSpace()) {
      Optional<FlyingShip> mother =
          craft.owner().filter(owner -> flight.escorts.of(owner).contains(craft));
      mother.ifPresent(owner -> flight.escorts.prepare(owner, craft, !isChosen));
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
      scripts.adopt(started.program());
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
      scripts.think();
      stack.thinkIfDue();
    }
  }

  void post(String message) {
    if (driver != null) {
      driver.hear(message);
    } else if (stack != null || !isScript()) {
      stack().ifPresent(running -> running.post(message));
    }
  }

  void react(String message) {
    if (driver != null) {
      driver.hear(message);
    } else if (stack != null || !isScript() || flight.isFlying()) {
      stack().ifPresent(running -> running.react(message));
    }
  }

  /** It has nothing to suspend until the ship is in space. */
  public void push(String name) {
    change(name, running -> running.push(name));
  }

  public void switchTo(String name) {
    change(name, running -> running.switchTo(name));
  }

  private void change(String name, Consumer<AiStack> how) {
    if (flight.isScenery(craft)) {
      flight
          .world
          .faults()
          .skipped("a change of AI for the main station or a buoy in an encounter");
    } else {
      stack().ifPresentOrElse(how, () -> choose(name));
    }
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

  /** Calls a method from outside any AI. False if it is not modelled for this ship. */
  boolean obey(String method, String argument) {
    AiAction action = flight.actions.get(method);
    if (craft.ship.isPlayer()) {
      return false;
    }
    switch (method) {
      case "setAITo:" -> push(argument);
      case "switchAITo:" -> switchTo(argument);
      case "setStateTo:" -> setState(argument);
      case "exitAIWithMessage:" -> exit(argument);
      case "pauseAI:" -> pause(Numerals.real(argument));
      case "messageSelf:" -> post(argument);
      default -> {
        if (action == null) {
          return false;
        }
        action.perform(craft, argument);
      }
    }
    return true;
  }

  void abandon() {
    driver = null;
    craft.ship.ai = LoadedAi.NOTHING;
    push(LoadedAi.NOTHING);
  }

  public int depth() {
    return stack().map(running -> running.suspended().size()).orElse(0);
  }

  /** The AI's name; empty if a driver is in control. */
  public String name() {
    return driver != null ? "" : craft.ship.ai;
  }

  /** What {@code ship.AI} gives. Under a script, the game runs the empty plist. */
  public String plistName() {
    if (!isScript()) {
      start();
    }
    return craft.ship.ai.endsWith(".js") ? LoadedAi.NOTHING : craft.ship.ai;
  }

  /** Whether its plist is one of the game's, with states to go to, and there is no install. */
  public boolean lacksHandlers() {
    return program().filter(ai -> ai.file().isEmpty() && ai.states().size() > 1).isPresent();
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
    if (isScript() && !scripts.isRunning()) {
      return "";
    }
    return driver != null
        ? driver.state()
        : stack == null || isScript() ? craft.manoeuvre.label() : stack.state();
  }

  List<Frame> suspendedFrames() {
    return stack == null ? List.of() : AiFrame.suspended(craft.ship, stack);
  }

  Optional<LoadedAi> program() {
    return Optional.ofNullable(stack).map(AiStack::program);
  }

  /** Under a plist the game gives a ship an empty script. */
  public ScriptObject script() {
    boolean isLate = stack == null && craft.ship.hasSpawned;
    start();
    if (isLate) {
      scripts.start();
    }
    return scripts.current();
  }

  /** Reports something that is not modelled, at the action that asked for it. */
  public void skip(String what) {
    flight.recorder.notModelled(what, place());
  }

  Optional<ScriptLine> place() {
    return Optional.ofNullable(acting).map(order -> new ScriptLine(order.file(), order.line()));
  }

  @Override
  public boolean isInSpace() {
    return craft.isPresent() && !flight.isHung() && !flight.isScenery(craft);
  }

  @Override
  public double now() {
    return flight.now();
  }

  @Override
  public Optional<LoadedAi> load(String name) {
    return LoadedAi.named(flight.world.content.workspace, name);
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
    if (!scripts.passOn(message) && stack != null) {
      flight.recorder.received(craft, stack.program(), stack.state(), message, isHandled);
    }
    if (execution().isFollowed()) {
      AiFrame.enterHandler(execution(), craft.ship, requireNonNull(stack), message);
    }
  }

  @Override
  public void handled() {
    execution().leave();
  }

  private Execution execution() {
    return flight.world.host.execution();
  }

  @Override
  public void acting(LoadedAction order) {
    acting = order;
    execution().reach(order.file(), order.span().start());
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
      scripts.adopt(running.program());
    }
    flight.recorder.entered(craft, running.program(), running.state());
    if (execution().isFollowed()) {
      AiFrame.enteredState(execution(), craft.ship, running);
    }
  }

  @Override
  public void troubled(Trouble trouble, String subject) {
    String text = AiErrorMessages.describe(trouble, subject);
    craft.note("note", text);
    switch (trouble) {
      case TOO_DEEP -> flight.recorder.fault(RunFinding.Kind.AI_RECURSION, text, place());
      case STACK_FULL, TOO_MANY_MESSAGES -> {
        // An AI that is not flown never exits, or takes its messages.
        if (flight.isFlying()) {
          flight.recorder.fault(RunFinding.Kind.AI_OVERFLOW, text, place());
        }
      }
      case NO_SUCH_AI -> {
        flight.world.faults().missing("the AI " + Wording.code(subject));
        flight.recorder.aiFailed(
            craft, subject, "no pack at hand has an AI of that name that loads");
      }
      case NO_SUCH_STATE -> {}
    }
  }
}
