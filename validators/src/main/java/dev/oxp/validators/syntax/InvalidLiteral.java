package dev.oxp.validators.syntax;

import dev.oxp.validators.rule.RulePage;

@RulePage(
    summary = "Something in angle brackets is neither data nor a typed value.",
    why =
        """
        Outside quotes, `<...>` holds pairs of hex digits, or a typed value such as `<*I5>`. With
        anything else the game rejects the whole file.
        """,
    wrong =
        """
        //- Config/descriptions.plist
        { greeting = <hello>; }
        """,
    right =
        """
        //- Config/descriptions.plist
        { greeting = "<hello>"; }
        """)
public final class InvalidLiteral extends SyntaxRule {}
