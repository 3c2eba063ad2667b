package dev.oxp.validators.syntax;

import dev.oxp.validators.rule.RulePage;

@RulePage(
    summary = "A backslash in a string does not give the character meant.",
    why =
        """
        `\\U` and `\\u` take four hex digits, and an octal escape takes three. With none, the game
        reads character 0; with too few at the end of a string, it drops the escape; with half a
        surrogate pair, it rejects the file.
        """,
    wrong =
        """
        //- Config/descriptions.plist
        { folder = "c:\\users"; }
        """,
    right =
        """
        //- Config/descriptions.plist
        { folder = "c:\\\\users"; }
        """)
public final class InvalidEscape extends SyntaxRule {}
