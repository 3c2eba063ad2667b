package dev.oxp.simulation.flight;

import static java.util.Objects.requireNonNull;

import dev.oxp.dsl.text.Wording;
import dev.oxp.simulation.ai.Body;
import dev.oxp.simulation.ai.Brain;
import dev.oxp.simulation.ai.Order;
import dev.oxp.simulation.ai.Program;
import dev.oxp.simulation.ai.Troubles;
import dev.oxp.simulation.data.Data;
import dev.oxp.simulation.host.ScriptObject;
import dev.oxp.simulation.journal.Finding;
import dev.oxp.simulation.journal.Place;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.ai.Machine;
import dev.oxp.workspace.api.ScriptKind;
import dev.oxp.workspace.packs.PackFile;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What decides for one ship: its stack of AIs with the top one's script, or a {@link Driver}. */
public final class Mind implements Body {
  private static final String LIBRARY = "oolite-libPriorityAI";

  /** The AIs of a workspace, each read once. */
  private record Programs(Map<String, Optional<Program>> byName) {}

  private final Craft craft;
  private final Sky sky;
  private @Nullable Brain brain;
  private @Nullable Driver driver;
  private @Nullable Driver understudy;
  private @Nullable ScriptObject blank;
  private @Nullable Order acting;
  private boolean isScriptDue;
  private boolean isChosen;

  Mind(Craft craft) {
    this.craft = craft;
    sky = craft.sky;
  }

  /** Its AIs will not run. */
  public void handTo(Driver other) {
    driver = other;
  }

  /** Before it starts: this AI, even where its role would choose another. */
  public void choose(String name) {
    craft.ship.ai = name;
    isChosen = true;
  }

  /**
   * The game starts an AI when its ship enters space. Here that is when it is first needed, since
   * the shipyard gives an escort its mother only afterwards.
   */
  private Optional<Brain> brain() {
    if (brain == null && driver == null && craft.isPresent() && !sky.isScenery(craft)) {
      Optional<Craft> mother = craft.owner().filter(owner -> sky.escorts.of(owner).contains(craft));
      if (mother.isPresent()) {
        Escorts.keepPace(mother.get(), craft);
        craft.ship.bounty =
            mother.get().ship.bounty == 0 ? 0 : craft.ship.bounty | 1 | sky.random.nextInt(16);
        mother.get().maxEscorts =
            Math.max(mother.get().maxEscorts, sky.escorts.of(mother.get()).size());
        if (!isChosen
            && (craft.ship.ai.equals(Program.NOTHING)
                || craft.ship.data().chance("auto_ai", true, sky.random))) {
          craft.ship.ai =
              sky.world
                  .catalog
                  .file("autoAImap.plist")
                  .string(craft.ship.primaryRole, craft.ship.ai);
        }
      }
      Optional<Program> first = load(craft.ship.ai);
      if (first.isEmpty()) {
        troubled(Trouble.NO_SUCH_AI, craft.ship.ai);
      }
      Brain started =
          new Brain(
              this,
              sky.nesting,
              first.orElse(new Program(Program.NOTHING, Map.of(), Optional.empty())));
      brain = started;
      adopt(started.program());
      sky.recorder.entered(craft, started.program(), started.state());
      started.launch();
      if (mother.isPresent() && started.program().states().containsKey("FLYING_ESCORT")) {
        started.setState("FLYING_ESCORT");
      }
    }
    return Optional.ofNullable(brain);
  }

  void start() {
    brain();
  }

  void think() {
    if (driver != null) {
      driver.think();
    } else if (brain != null) {
      if (!craft.ship.status.equals("STATUS_LAUNCHING")) {
        startScript();
      }
      if (craft.wakeTime > 0 && sky.world.clock.adjusted() > craft.wakeTime) {
        craft.wakeTime = 0;
        craft.tell("aiAwoken");
      }
      if (understudy != null) {
        understudy.think();
      }
      brain.thinkIfDue();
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
      brain().ifPresent(running -> running.post(message));
    }
  }

  void react(String message) {
    if (driver != null) {
      driver.hear(message);
    } else {
      brain().ifPresent(running -> running.react(message));
    }
  }

  public void push(String name) {
    brain().ifPresentOrElse(running -> running.push(name), () -> choose(name));
  }

  public void switchTo(String name) {
    brain().ifPresentOrElse(running -> running.switchTo(name), () -> choose(name));
  }

  public void exit(String message) {
    brain().ifPresent(running -> running.exit(message));
  }

  public void setState(String state) {
    brain().ifPresent(running -> running.setState(state));
  }

  public void pause(double seconds) {
    brain().ifPresent(running -> running.pause(seconds));
  }

  void abandon() {
    driver = null;
    craft.ship.ai = Program.NOTHING;
    push(Program.NOTHING);
  }

  public int depth() {
    return brain == null ? 0 : brain.suspended().size();
  }

  /** Empty under a driver. */
  public String name() {
    return driver != null ? "" : craft.ship.ai;
  }

  public boolean isScript() {
    return name().endsWith(".js");
  }

  public List<String> pending() {
    return brain == null ? List.of() : brain.pending();
  }

  public String state() {
    return driver != null ? driver.state() : brain().map(Brain::state).orElse(Machine.START);
  }

  /**
   * A script has no states, so what its ship is doing stands for one. Empty if it could not run.
   */
  String shownState() {
    if (isScript() && understudy == null && craft.ship.aiScript.isEmpty()) {
      return "";
    }

    return driver != null
        ? driver.state()
        : brain == null || isScript() ? craft.manoeuvre.label() : brain.state();
  }

  Optional<Program> program() {
    return Optional.ofNullable(brain).map(Brain::program);
  }

  /** Under a plist the game gives a ship an empty script. */
  public ScriptObject script() {
    start();
    if (blank == null) {
      blank = sky.world.host.standIn("Null AI");
    }
    return craft.ship.aiScript.filter(script -> script.file().isPresent()).orElse(blank);
  }

  private void adopt(Program program) {
    craft.ship.ai = program.name();
    craft.ship.aiScript = Optional.empty();
    craft.wakeTime = 0;
    understudy = null;
    PackFile file = program.file().orElse(null);
    if (file == null) {
      understudy = Understudy.of(craft, program.name(), this::skip).orElse(null);
    } else if (program.isScript()
        && !sky.world.catalog.hasGame()
        && file.text().contains(LIBRARY)) {
      sky.recorder.notModelled(
          "the game's priority library, which " + file.name() + " needs (give --game)",
          Optional.of(new Place(file, 1)));
    } else if (program.isScript()) {
      craft.ship.aiScript = sky.world.host.load(file, ScriptKind.AI, Data.with("ship", craft.ship));
      craft.ship.aiScript.ifPresent(sky.scripts::add);
      isScriptDue = true;
    }
  }

  /** Reports something that is not modelled, at the action that asked for it. */
  public void skip(String what) {
    sky.recorder.notModelled(what, place());
  }

  private Optional<Place> place() {
    return Optional.ofNullable(acting).map(order -> new Place(order.file(), order.line()));
  }

  @Override
  public boolean isInSpace() {
    return craft.isPresent() && !sky.isHung();
  }

  @Override
  public double now() {
    return sky.now();
  }

  @Override
  public Optional<Program> load(String name) {
    Workspace workspace = sky.world.workspace;
    return workspace
        .local(Programs.class, unused -> new Programs(new ConcurrentHashMap<>()))
        .byName
        .computeIfAbsent(name, unused -> Program.named(workspace, name));
  }

  @Override
  public void perform(Order order) {
    AiAction action = sky.actions.get(order.name());
    if (action == null) {
      sky.recorder.skipped();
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
    if (understudy != null) {
      understudy.hear(message);
    } else if (brain != null) {
      sky.recorder.received(craft, brain.program(), brain.state(), message, isHandled);
    }
  }

  @Override
  public void acting(Order order) {
    acting = order;
    sky.recorder.acted(craft, order);
    if (sky.countAction()) {
      sky.recorder.fault(
          Finding.Kind.AI_RECURSION,
          "Handlers call one another without end here, so the game would hang.",
          place());
    }
  }

  @Override
  public void moved(boolean toAnotherAi) {
    Brain running = requireNonNull(brain);
    if (toAnotherAi) {
      adopt(running.program());
    }
    sky.recorder.entered(craft, running.program(), running.state());
  }

  @Override
  public void troubled(Trouble trouble, String subject) {
    String text = Troubles.describe(trouble, subject);
    craft.note("note", text);
    switch (trouble) {
      case TOO_DEEP -> sky.recorder.fault(Finding.Kind.AI_RECURSION, text, place());
      case STACK_FULL, TOO_MANY_MESSAGES ->
          sky.recorder.fault(Finding.Kind.AI_OVERFLOW, text, place());
      case NO_SUCH_AI -> sky.world.blame().missing("the AI " + Wording.code(subject));
      case NO_SUCH_STATE -> {}
    }
  }
}
