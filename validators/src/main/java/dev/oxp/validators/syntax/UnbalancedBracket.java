package dev.oxp.validators.syntax;

import dev.oxp.validators.rule.RulePage;

@RulePage(
    summary = "A brace or bracket is missing, extra or of the wrong kind.",
    why =
        """
        The game rejects the whole file, and its log points at the end of it. The place given here
        is judged by separators and indentation, so in a file that is not indented it can be off.
        """,
    wrong =
        """
        //- Config/shipdata.plist
        {
          tug = {
            like_ship = "adder";
          barge = {
            like_ship = "adder";
          };
        }
        """,
    right =
        """
        //- Config/shipdata.plist
        {
          tug = {
            like_ship = "adder";
          };
          barge = {
            like_ship = "adder";
          };
        }
        """)
public final class UnbalancedBracket extends SyntaxRule {}
