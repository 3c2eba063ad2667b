package dev.oxp.validators.missions;

import dev.oxp.validators.rule.RulePage;
import dev.oxp.validators.syntax.SyntaxRule;

@RulePage(
    summary = "A mission file is not written as the language requires.",
    why =
        """
        No script can be made from it until this is mended. A mission is `mission its_name { ...
        }`, and each field in it is `name: value`. Text of more than one word goes in double
        quotes. A galaxy is a word from `first` to `eighth`, never a number.
        """,
    wrong =
        """
        //- Missions/tug.mission
        mission tug_rescue {
          galaxy: first
          source Lave
          destination: Leesti
          expiry: 2 days
          description: "Rescue a tug"
          worldScript: Tug
        }
        //- Config/script.js
        this.name = "Tug";
        """,
    right =
        """
        //- Missions/tug.mission
        mission tug_rescue {
          galaxy: first
          source: Lave
          destination: Leesti
          expiry: 2 days
          description: "Rescue a tug"
          worldScript: Tug
        }
        //- Config/script.js
        this.name = "Tug";
        """)
public final class MissionSyntax extends SyntaxRule {}
