package dev.oxp.validators.syntax;

import dev.oxp.validators.rule.RulePage;

@RulePage(
    summary = "A plist holds no value.",
    why =
        """
        A file that is empty, or holds only comments, is not a plist. The game logs an error at
        every start and goes on without it.
        """,
    wrong =
        """
        //- Config/descriptions.plist
        // Nothing yet.
        """,
    right =
        """
        //- Config/descriptions.plist
        // Nothing yet.
        { }
        """)
public final class EmptyFile extends SyntaxRule {}
