package dev.oxp.simulation.ai;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.Game;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each case is one rule of the game's AI.m. */
class AiStackTest implements AiHost {
  @TempDir Path folder;
  private final List<String> said = new ArrayList<>();
  private Workspace workspace;
  private AiStack stack;
  private double now = 1;
  private boolean isInSpace = true;

  /** The AIs are a.plist and b.plist, and {@code say X} is an action that the test hears. */
  private void launch(String... ais) {
    Map<Path, String> files = new HashMap<>();
    for (String ai : ais) {
      files.put(
          folder.resolve("AIs/" + (char) ('a' + files.size()) + ".plist"),
          "{" + ai.replace('\'', '"').replaceAll("say (\\w+)", "\"debugMessage: $1\"") + "}");
    }
    workspace = Workspace.empty(folder, Game.BUILT_IN, List.of()).refreshed(List.of(folder), files);
    stack = new AiStack(this, new AiStack.Nesting(), load("a.plist").orElseThrow());
    stack.launch();
  }

  private void assertSaid(String expected) {
    assertEquals(expected, String.join(" ", said));
    said.clear();
  }

  private void assertIn(String expected) {
    assertEquals(
        expected, stack.program().name() + " " + stack.state() + " " + stack.suspended().size());
  }

  private void thinkAt(double time) {
    now = time;
    stack.thinkIfDue();
  }

  @Test
  void aLaunchLeavesGlobalAndEntersIt() {
    launch("GLOBAL = { ENTER = (say in); EXIT = (say out); };");
    assertSaid("out in");
  }

  @Test
  void exitComesBeforeEnterAndTheHandlerGoesOn() {
    launch(
        "GLOBAL = { ENTER = ('setStateTo: A'); }; A = { EXIT = (say out); GO = ('setStateTo: B',"
            + " say rest); }; B = { ENTER = (say in); };");
    stack.react("GO");
    assertSaid("out in rest");
  }

  @Test
  void globalsHandlersAreNoFallback() {
    launch("GLOBAL = { ENTER = ('setStateTo: A'); GO = (say no); }; A = {};");
    stack.react("GO");
    assertSaid("");
  }

  @Test
  void aMissingStateGetsNoExit() {
    launch(
        "GLOBAL = { ENTER = ('setStateTo: A'); }; A = { EXIT = (say out); GO = ('setStateTo: B');"
            + " }; B = ();");
    stack.react("GO");
    assertSaid("NO_SUCH_STATE");
  }

  @Test
  void aThinkIsUpdateAndThenEachWaitingMessageOnce() {
    launch(
        "GLOBAL = { UPDATE = (say update, 'messageSelf: B'); A = (say a, 'messageSelf: C'); B ="
            + " (say b); C = (say c); };");
    stack.post("A");
    stack.post("A");
    thinkAt(1);
    assertSaid("update a b");
    thinkAt(1.125);
    assertSaid("");
    thinkAt(1.126);
    assertSaid("update c b");
  }

  @Test
  void aPauseHoldsThinkingButNotWhatIsHandledAtOnce() {
    launch("GLOBAL = { UPDATE = (say update, 'pauseAI: 5'); A = (say a); B = (say b); };");
    thinkAt(1);
    stack.post("A");
    stack.react("B");
    thinkAt(6);
    assertSaid("update b");
    thinkAt(6.1);
    assertSaid("update a");
  }

  @Test
  void aPushGivesNoExitAndTheReturnIsRestarted() {
    launch(
        "GLOBAL = { ENTER = ('setStateTo: A'); }; A = { EXIT = (say no); GO = ('pauseAI: 99',"
            + " 'setAITo: b'); RESTARTED = (say back); DONE = (say done); };",
        "GLOBAL = { EXIT = (say no); ENTER = (say in); UPDATE = (exitAI); GO = ('exitAIWithMessage:"
            + " DONE'); };");
    stack.react("GO");
    assertIn("b.plist GLOBAL 1");
    thinkAt(2);
    assertIn("a.plist A 0");
    stack.react("GO");
    stack.react("GO");
    assertSaid("in back in done");
  }

  @Test
  void waitingMessagesGoToTheNewAiAndComeBackToTheOld() {
    launch("GLOBAL = { A = (say old); B = (say no); };", "GLOBAL = { A = (say new); };");
    stack.post("A");
    stack.push("b.plist");
    stack.think();
    stack.post("B");
    stack.exit("");
    stack.think();
    assertSaid("new old");
  }

  @Test
  void aSwitchForgetsTheStackEvenIfItFails() {
    launch(
        "GLOBAL = { GO = ('switchAITo: b.plist'); };",
        "GLOBAL = { GO = ('setAITo: a.plist', 'switchAITo: c.plist', exitAI); };");
    stack.react("GO");
    assertIn("b.plist GLOBAL 0");
    stack.react("GO");
    assertSaid("NO_SUCH_AI");
    assertIn("a.plist GLOBAL 0");
  }

  @Test
  void theThirtyThirdPushEndsItsHandler() {
    launch("GLOBAL = { GO = ('setAITo: a.plist', say on); };");
    IntStream.range(0, 33).forEach(unused -> stack.react("GO"));
    assertSaid("on ".repeat(32) + "STACK_FULL");
    assertIn("a.plist GLOBAL 32");
  }

  @Test
  void handlersNestThirtyThreeDeep() {
    launch("GLOBAL = { ENTER = (say in, 'setStateTo: GLOBAL'); };");
    assertSaid("in ".repeat(33) + "TOO_DEEP TOO_DEEP");
  }

  @Test
  void thirtyThreeMessagesCanWaitAndSomeCanBeDropped() {
    launch("GLOBAL = { GO = ('dropMessages: M0, M1'); };");
    IntStream.range(0, 34).forEach(i -> stack.post("M" + i));
    assertSaid("TOO_MANY_MESSAGES");
    stack.react("GO");
    assertEquals(31, stack.pending().size());
  }

  @Test
  void oldNamesAreReplacedAndForbiddenActionsDropped() {
    launch(
        "GLOBAL = { ENTER = (launchTrader, dealloc, 'pauseAI:5', (x), ' setStateMachine:   b.plist"
            + " '); };",
        "GLOBAL = {};");
    assertSaid("trader");
    assertIn("b.plist GLOBAL 1");
  }

  @Test
  void aShipThatIsNotInSpaceGetsNothing() {
    isInSpace = false;
    launch("GLOBAL = { ENTER = (say no); };");
    stack.post("A");
    assertSaid("");
    assertEquals(List.of(), stack.pending());
  }

  @Override
  public boolean isInSpace() {
    return isInSpace;
  }

  @Override
  public double now() {
    return now;
  }

  @Override
  public Optional<LoadedAi> load(String name) {
    return LoadedAi.named(workspace, name);
  }

  @Override
  public void perform(LoadedAction order) {
    said.add(order.argument());
  }

  @Override
  public void received(String message, boolean isHandled) {}

  @Override
  public void acting(LoadedAction order) {}

  @Override
  public void moved(boolean toAnotherAi) {}

  @Override
  public void troubled(Trouble trouble, String subject) {
    said.add(trouble.name());
  }
}
