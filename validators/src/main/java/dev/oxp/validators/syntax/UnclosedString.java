package dev.oxp.validators.syntax;

import dev.oxp.validators.rule.RulePage;

@RulePage(
    summary = "A string lacks one of its quotes.",
    why =
        """
        From there on the game takes text for syntax and syntax for text, and rejects the whole
        file.
        """,
    wrong =
        """
        //- Config/descriptions.plist
        {
          greeting = "Hello;
          farewell = "Goodbye";
        }
        """,
    right =
        """
        //- Config/descriptions.plist
        {
          greeting = "Hello";
          farewell = "Goodbye";
        }
        """)
public final class UnclosedString extends SyntaxRule {}
