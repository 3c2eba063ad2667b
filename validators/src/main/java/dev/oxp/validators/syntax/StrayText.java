package dev.oxp.validators.syntax;

import dev.oxp.validators.rule.RulePage;

@RulePage(
    summary = "Text stands where the game expects none.",
    why =
        """
        It may be a slip of the finger, a note that is not marked as a comment, something after
        the last brace, or a non-breaking space pasted from a web page. The game rejects the whole
        file.
        """,
    wrong =
        """
        //- Config/descriptions.plist
        { greeting = ("Hello",. "Welcome"); }
        """,
    right =
        """
        //- Config/descriptions.plist
        { greeting = ("Hello", "Welcome"); }
        """)
public final class StrayText extends SyntaxRule {}
