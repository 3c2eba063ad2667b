package dev.oxp.validators.syntax;

import dev.oxp.validators.rule.RulePage;

@RulePage(
    summary = "A `;`, `,` or `=` stands where none belongs.",
    why =
        """
        The game rejects the whole file. The usual case is a `;` after the last brace.
        """,
    wrong =
        """
        //- Config/descriptions.plist
        { greeting = "Hello"; };
        """,
    right =
        """
        //- Config/descriptions.plist
        { greeting = "Hello"; }
        """)
public final class ExtraSeparator extends SyntaxRule {}
