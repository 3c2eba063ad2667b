package dev.oxp.validators.syntax;

import dev.oxp.validators.rule.RulePage;

@RulePage(
    summary = "The last entry of a dictionary has no `;`.",
    why =
        """
        The game accepts this on Windows and Linux, but on macOS it has rejected the whole file,
        so the pack works for its author and fails for others.
        """,
    wrong =
        """
        //- Config/descriptions.plist
        { greeting = "Hello" }
        """,
    right =
        """
        //- Config/descriptions.plist
        { greeting = "Hello"; }
        """)
public final class MissingLastSemicolon extends SyntaxRule {}
