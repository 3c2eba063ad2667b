package dev.oxp.validators.ai;

import static dev.oxp.validators.Fixture.assertFindings;
import static dev.oxp.validators.Fixture.assertFixes;

import org.junit.jupiter.api.Test;

class AiRulesTest {
  @Test
  void methodsThatTheGameDrops() {
    assertFindings(
        """
        //- AIs/tugAI.plist
        { GLOBAL = { UPDATE = (
          "pauseAI 5",
           ^^^^^^^ error unknown-ai-method: needs a colon
          "pauseAI : 5",
          ^^^^^^^^^^^^^ error unknown-ai-method: space before the colon
          "awardCredits: 5",
           ^^^^^^^^^^^^^ error unknown-ai-method: legacy scripts
          PerformIdle,
          ^^^^^^^^^^^ error unknown-ai-method: `performIdle`
          " performIdle ", launchTrader, exitAI
        ); }; }
        """);
  }

  @Test
  void arguments() {
    assertFindings(
        """
        //- AIs/tugAI.plist
        { GLOBAL = { UPDATE = (
          "setSpeedTo:",
          ^^^^^^^^^^^^^ error wrong-ai-argument: needs an argument
          "pauseAI: long",
                    ^^^^ warning wrong-ai-argument: as 0
          "randomPauseAI: 5",
                          ^ error wrong-ai-argument: 2 values
          "setThrustFactorTo: 2",
                              ^ warning out-of-range: clamps
          "setAITo: lostAI.plist"
                    ^^^^^^^^^^^^ error missing-file
        ); }; }
        """);
  }

  @Test
  void aFixKeepsAnActionInOneString() {
    assertFixes(
        """
        //- AIs/tugAI.plist
        { GLOBAL = { UPDATE = (pauseAI:5); }; }
        """,
        """
        //- AIs/tugAI.plist
        { GLOBAL = { UPDATE = ("pauseAI: 5"); }; }
        """);
  }

  @Test
  void aBrokenWayToAStateDoesNotAlsoMakeItUnreachable() {
    assertFindings(
        """
        //- AIs/tugAI.plist
        {
          GLOBAL = { ENTER = ("setStateTo:ONE"); ATTACKED = ("setStatTo: TWO"); };
                              ^^^^^^^^^^^^^^^^ error missing-space-after-colon
                                                              ^^^^^^^^^^ error unknown-ai-method
          ONE = { ENTER = (performIdle); };
          TWO = { ENTER = (performFlee); };
        }
        """);
  }

  @Test
  void scriptsAndOtherAisCanSetStatesAndSendMessages() {
    assertFindings(
        """
        //- AIs/tugAI.plist
        {
          GLOBAL = { TOW_NOW = (performIdle); ATTACKED_1 = (performFlee); };
          PARKED = { ENTER = (performStop); };
          TOWED = { ENTER = (performHold); };
          FLYING_ESCORT = { ENTER = (performEscort); };
        }
        //- AIs/bargeAI.plist
        { GLOBAL = { ENTER = ("messageMother: ATTACKED_1", "switchAITo: tugAI.plist", "setStateTo: TOWED"); }; }
        //- Scripts/tug.js
        this.ship.AIState = "PARKED"; this.ship.reactToAIMessage("TOW_NOW");
        """);
  }

  @Test
  void aLoopThroughSeveralStatesIsReportedOnce() {
    assertFindings(
        """
        //- AIs/tugAI.plist
        {
          GLOBAL = { ENTER = ("setStateTo: ONE"); };
          ONE = { ENTER = ("setStateTo: TWO"); };
                                        ^^^ error state-change-loop: by way of `TWO`
          TWO = { ENTER = ("setStateTo: ONE"); ECM = ("setStateTo: OUT"); };
          OUT = { EXIT = ("setStateTo: GLOBAL"); };
                                       ^^^^^^ error state-change-loop: `EXIT`
        }
        """);
  }

  @Test
  void anAnswerMayBeHeardInTheNextState() {
    assertFindings(
        """
        //- AIs/tugAI.plist
        {
          GLOBAL = { ENTER = (scanForLoot, "setStateTo: WAIT"); };
          WAIT = { TARGET_FOUND = ("rollD: 2"); ROLL_2 = (performIdle); };
        }
        """);
  }

  @Test
  void anAnswerDoesNotGoToTheStateThatWasLeft() {
    assertFindings(
        """
        //- AIs/tugAI.plist
        {
          GLOBAL = { ENTER = (scanForLoot, "setStateTo: WAIT"); TARGET_FOUND = (performCollect); };
                              ^^^^^^^^^^^ warning unhandled-answer
          WAIT = { ECM = ("rollD: 2"); ROLL_3 = (performIdle); };
                           ^^^^^^ warning unhandled-answer
        }
        """);
  }

  @Test
  void aLoopCanRunThroughSeveralAis() {
    assertFindings(
        """
        //- AIs/aAI.plist
        { GLOBAL = { ENTER = ("switchAITo: bAI.plist"); }; }
        //- AIs/bAI.plist
        { GLOBAL = { ENTER = ("setAITo: aAI.plist"); }; }
                                        ^^^^^^^^^ error state-change-loop: `aAI.plist`
        """);
  }

  @Test
  void theStatesOfTheGamesAisAreKnown() {
    assertFindings(
        """
        //- AIs/tugAI.plist
        { GLOBAL = {
          ECM = ("setAITo: dockingAI.plist", "setStateTo: ABORT");
          ATTACKED = ("setAITo: dockingAI.plist", "setStateTo: ABROT");
                                                               ^^^^^ warning undefined-state: `ABORT`
        }; }
        """);
  }

  @Test
  void aMisspeltGlobalIsNamed() {
    assertFindings(
        """
        //- tugAI.plist
        { Global = { ENTER = (performIdle); }; }
          ^^^^^^ error missing-global-state: Did you mean `GLOBAL`
        """);
  }

  @Test
  void aStateMayBeAnotherAisAfterAHandlerThatRunsAtOnce() {
    assertFindings(
        """
        //- AIs/tugAI.plist
        {
          GLOBAL = {
            ENTER = ("rollD: 2", "setStateTo: APPROACH");
                                              ^^^^^^^^ warning undefined-state
            ROLL_1 = ("switchAITo: dockingAI.plist");
            ATTACKED = ("setStateTo: FLEE", "setStateTo: APPROACH");
                                                         ^^^^^^^^ warning undefined-state
            UPDATE = ("setStateTo: APPROACH");
                                   ^^^^^^^^ error undefined-state
          };
          FLEE = { ENTER = ("setStateTo: DOCK"); };
          DOCK = { ENTER = ("switchAITo: dockingAI.plist"); };
        }
        """);
  }
}
