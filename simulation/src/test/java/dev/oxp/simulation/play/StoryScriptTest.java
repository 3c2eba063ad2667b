package dev.oxp.simulation.play;

import dev.oxp.dsl.syntax.JavaScriptQuoting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the script of a story does, for a player who takes the steps of the test API. */
class StoryScriptTest extends OneStoryFixture {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "a \"b\" 'c' \\n \\ d",
        "[credits_number] [nom] [two words] ] [",
        "100% %H %R %% %[",
        "{nobody} {{x}} $& $1 é </script>",
        "(psst) [x]"
      })
  void textReachesThePlayerAsWritten(String text) throws Exception {
    String quoted = JavaScriptQuoting.quote(text);
    plays(
        mark("") + "briefing: " + quoted,
        """
        screen @ {
        text: @
        choice @
        }
        message @
        mark appears
        hail mark with @ shown as @
        mark says @
        report @
        """
            .replace("@", quoted),
        """
        game.open("Job");
        expect(game.screen.text.trim()).toBe(@);
        game.choose("Accept");
        expect([game.screen.title, game.screen.text.trim(), game.screen.choices[0]]).toEqual([@, @, @]);
        game.choose("choice_01");
        expect(game.instructions).toContain(@);
        game.launch(); game.target(ships()[0]); game.transmit(@); game.dock();
        expect(game.messages.filter(function (m) { return m.slice(-@.length) === @; }).length).toBe(4);
        """
            .replace("@", quoted));
  }

  @Test
  void lineBreaksAndValuesReachTheScreen() throws Exception {
    plays(
        "variable fee: 2 times 3 minus 1\nreward: fee plus 10\ndeadline: 2 days",
        "screen \"T\" {\n"
            + "text: \"\"\"\n"
            + "{commander} of {home}\n\n"
            + "  {fee}, {reward}, {deadline}\n"
            + "\"\"\"\n"
            + "}",
        """
        accept();
        expect(game.screen.text.trim()).toBe("Jameson of Lave\\n\\n  5, 15, 2 days");
        game.choose();
        expect(player.credits).toBe(115);
        """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rank is above average                    | player.score = 64
          rank is at least competent               | player.score = 600
          legal status is not clean                | player.bounty = 1
          legal status is fugitive                 | player.bounty = 51
          government is at most feudal             | system.government = 1
          economy of Lave is rich industrial       | system.economy = 0
          tech level is 15                         | system.techLevel = 14
          player has equipment EQ_ECM              | player.ship.awardEquipment("EQ_ECM")
          player has 2 tons of furs                | manifest.furs = 2
          player lacks 50 credits                  | player.credits = 49
          player lacks room for 5 tons             | manifest.furs = 16
          player has room for a passenger          | player.ship.awardEquipment("EQ_PASSENGER_BERTH")
          player is not in Lave                    | game.goTo("Diso")
          kills are above 3 and credits are 7      | player.score = 4; player.credits = 7
          chance of 0% or bounty is 3              | player.bounty = 3
          other ended with good                    | missionVariables.other_ending = "good"
          """)
  void aConditionHoldsOnlyOnceItIsMet(String condition, String deed) throws Exception {
    plays(
        "",
        "wait until " + condition,
        "accept(); game.wait(2); expect(missionVariables.s_ending).toBe(null); %s; game.wait(2); expect(missionVariables.s_ending).toBe('won');"
            .formatted(deed));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          take 500 credits                      | player.credits                             | 0
          give 2 plus 1 grams of gem_stones     | manifest.gem_stones                        | 3
          give equipment EQ_ECM                 | player.ship.equipmentStatus("EQ_ECM")      | "EQUIPMENT_OK"
          subtract 1 plus 1 from fuel           | player.ship.fuel                           | 5
          set bounty to 60                      | player.legalStatus                         | "Fugitive"
          set tech level of Diso to 3           | System.infoForSystem(0, 147).techlevel * 1 | 2
          set government of home to democracy   | system.government                          | 6
          set name of Diso to "Dis"             | System.infoForSystem(0, 147).name          | "Dis"
          call $yes                             | missionVariables.called                                   | 1
          set x to yes                          | missionVariables.s_x                                      | "yes"
          add 10 per jump to Diso to x          | missionVariables.s_x                                      | 11
          """)
  void anEffectLastsThroughALoad(String effect, String expression, String value) throws Exception {
    plays(
        "worldScript: own\nvariable x: 1",
        effect,
        "accept(); game.reload(); expect(%s).toBe(%s);".formatted(expression, value));
  }

  @Test
  void objectivesInAnyOrderKeepTheirProgress() throws Exception {
    plays(
        "",
        """
        in any order {
        fetch 3 tons of furs to Lave
        reach Diso { give 5 credits }
        destroy 2 pirate ships
        }
        """,
        """
        accept(); manifest.furs = 1; game.goTo("Diso");
        game.destroy(system.addShips("pirate", 1)[0]); game.dock(); game.reload();
        expect(game.instructions).toEqual(["Job", "Bring 3 t of Furs to Lave. (1 of 3)", "Destroy 2 pirate ships. (1 of 2)"]);
        game.goTo("Lave"); game.destroy(system.addShips("pirate", 1)[0]); manifest.furs = 4; game.dock();
        expect([missionVariables.s_ending, manifest.furs, game.instructions]).toEqual(["won", 1, []]);
        """);
  }

  @Test
  void aPassengerWaitsForABerthAndCargoForRoom() throws Exception {
    plays(
        "",
        "carry passenger \"Ann\" to Diso\ncarry 10 tons of food from Lave to Diso",
        """
        accept();
        expect(manifestText()).toContain("Dock with a free berth for Ann");
        player.ship.awardEquipment("EQ_PASSENGER_BERTH"); game.wait(2); game.reload();
        expect(player.ship.passengers[0].name).toBe("Ann");
        game.goTo("Diso"); game.dock();
        expect(player.ship.passengerCount).toBe(0);
        manifest.furs = 10; game.goTo("Lave"); game.dock();
        expect(manifestText()).toContain("Dock at Lave with room for 10 t of Food");
        manifest.furs = 0; game.wait(2);
        expect(manifest.food).toBe(10);
        game.open("Job"); game.choose("Give up");
        expect([missionVariables.s_status, manifest.food]).toEqual(["terminated", 0]);
        """);
  }

  @Test
  void aJobIsWorkedOutAtEachOffer() throws Exception {
    plays(
        """
        offered on: the bulletin board
        repeats: after 1 hour
        place den: an anarchy 2 to 4 jumps away
        reward: 100 per jump to den
        deadline: the journey to den plus 1 day
        """,
        "dock at den",
        """
        for (var round = 0; round < 2; round++) {
          game.acceptMission("Job"); game.reload();
          var item = worldScripts.BulletinBoardSystem.$getItem(missionVariables.s_id);
          var den = System.infoForSystem(0, item.destination);
          var jumps = system.info.routeToSystem(den).route.length - 1;
          expect([den.government * 1, jumps >= 2 && jumps <= 4, item.payment]).toEqual([0, true, 100 * jumps]);
          expect(item.statusText).toContain("Dock at " + den.name);
          var before = player.credits;
          game.goTo(den.systemID); game.dock();
          expect([missionVariables.s_status, player.credits - before, game.offers()]).toEqual(["completed", 100 * jumps, []]);
          game.goTo("Lave"); game.dock();
        }
        game.acceptMission("Job"); game.terminateMission("Job");
        expect(missionVariables.s_status).toBe("terminated");
        """);
  }

  @Test
  void aDeadlineFailsTheStoryUnlessItLeadsElsewhere() throws Exception {
    plays(
        "deadline: 3 hours\nstage two {\nwait 9 hours\nend with won\n}",
        "deadline: 1 hour\nwhen time runs out { go to two }\nreach Diso",
        """
        accept(); clock.addSeconds(3700); game.wait(2);
        expect(missionVariables.s_stage).toBe("two");
        game.reload(); clock.addSeconds(7300); game.wait(2);
        expect([missionVariables.s_status, missionVariables.s_ending]).toEqual(["failed", null]);
        """);
  }

  @Test
  void aWaitInsideABranchGoesOnBelowIt() throws Exception {
    plays(
        "",
        """
        if credits are 1 {
        end with lost
        } otherwise if credits are 100 {
        reach Diso
        give 1 credit
        } otherwise {
        end with lost
        }
        give 10 credits
        """,
        "accept(); game.reload(); game.goTo('Diso'); expect([player.credits,"
            + " missionVariables.s_ending]).toEqual([111, 'won']);");
  }

  @Test
  void aJobThatIsOfferedAgainAtOnceLeavesNoMark() throws Exception {
    plays(
        "repeats: yes",
        "dock at Diso",
        """
        function marks() { return mission.markedSystems.map(function (mark) { return mark.system; }); }
        accept();
        expect(marks()).toEqual([147]);
        game.goTo("Diso"); game.dock();
        expect([missionVariables.s_status, marks()]).toEqual(["completed", []]);
        """);
  }

  @Test
  void aLoopThatNeverWaitsIsStopped() throws Exception {
    plays(
        "",
        "go to one",
        "accept(); expect(missionVariables.s_status).toBe('failed');"
            + " expect(game.log.join()).toContain('round and round');");
  }

  @Test
  void aMissionAndAStoryShareAFile() throws Exception {
    plays(
        """
        offered after: m
        stage zero { reach Diso }
        }
        mission m { galaxy: first, destination: Lave, expiry: never, description: First, worldScript: own, completionType: IMMEDIATE }
        story t {
        title: "Unused"
        offered if: kills are 9
        """,
        "",
        """
        game.acceptMission("First");
        expect(missionVariables.s_status).toBe(null);
        worldScripts.BulletinBoardSystem.$updateBBMissionPercentage(missionVariables.m_id, 1);
        game.reload(); accept();
        expect(missionVariables.s_stage).toBe("zero");
        """);
  }
}
