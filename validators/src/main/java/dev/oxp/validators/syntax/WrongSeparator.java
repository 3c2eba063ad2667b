package dev.oxp.validators.syntax;

import dev.oxp.validators.rule.RulePage;

@RulePage(
    summary = "One separator stands in the place of another.",
    why =
        """
        A dictionary takes `=` and `;`, not the `:` and `,` of JavaScript, and a list takes `,`.
        Otherwise the game rejects the whole file.
        """,
    wrong =
        """
        //- Config/descriptions.plist
        { greeting = "Hello", farewell = "Goodbye"; }
        """,
    right =
        """
        //- Config/descriptions.plist
        { greeting = "Hello"; farewell = "Goodbye"; }
        """)
public final class WrongSeparator extends SyntaxRule {}
