package dev.oxp.validators.syntax;

import dev.oxp.validators.rule.RulePage;

@RulePage(
    summary = "A key, value or list item is missing, and the game reads an empty string.",
    why =
        """
        `(a,,b)` has three items, and `a = ;` sets `a` to nothing. The file loads, so the log does
        not show it.
        """,
    wrong =
        """
        //- Config/descriptions.plist
        { greeting = ("Hello",, "Welcome"); }
        """,
    right =
        """
        //- Config/descriptions.plist
        { greeting = ("Hello", "Welcome"); }
        """)
public final class EmptyValue extends SyntaxRule {}
