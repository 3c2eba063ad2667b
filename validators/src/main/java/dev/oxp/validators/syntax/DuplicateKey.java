package dev.oxp.validators.syntax;

import dev.oxp.validators.rule.RulePage;

@RulePage(
    summary = "A dictionary has the same key twice.",
    why =
        """
        The game keeps the last value and says nothing. This often comes of copying an entry and
        forgetting to rename the copy. A plain value that is only repeated is just noted, as is the
        same slip pasted again further down.
        """,
    wrong =
        """
        //- Config/shipdata.plist
        {
          tug = { like_ship = "adder"; name = "Tug"; };
          tug = { like_ship = "adder"; name = "Heavy Tug"; };
        }
        """,
    right =
        """
        //- Config/shipdata.plist
        {
          tug = { like_ship = "adder"; name = "Tug"; };
          heavy_tug = { like_ship = "adder"; name = "Heavy Tug"; };
        }
        """)
public final class DuplicateKey extends SyntaxRule {}
