package dev.oxp.validators.syntax;

import dev.oxp.validators.rule.RulePage;

@RulePage(
    summary = "A string needs quotes.",
    why =
        """
        Without quotes a string may hold only ASCII letters, digits and `!#$%&*+-./:?@^_|~`. With
        a space, a bracket or an accent in one, the game rejects the whole file.
        """,
    wrong =
        """
        //- Config/descriptions.plist
        { greeting = Hello there; }
        """,
    right =
        """
        //- Config/descriptions.plist
        { greeting = "Hello there"; }
        """)
public final class UnquotedText extends SyntaxRule {}
