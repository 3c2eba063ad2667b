package dev.oxp.validators.syntax;

import dev.oxp.validators.rule.RulePage;

@RulePage(
    summary = "A string has curly or single quotes, or a quote inside it.",
    why =
        """
        The game knows only `"`, and a `"` inside a string needs a backslash. Word processors and
        forums curl quotes as you type. The game rejects the whole file.
        """,
    wrong =
        """
        //- Config/descriptions.plist
        { greeting = “Hello”; }
        """,
    right =
        """
        //- Config/descriptions.plist
        { greeting = "Hello"; }
        """)
public final class WrongQuotes extends SyntaxRule {}
