package dev.oxp.validators.syntax;

import dev.oxp.validators.rule.RulePage;

@RulePage(
    summary = "A comment starts right after a word, with no space between.",
    why =
        """
        A word without quotes may hold `/` and `*`, so the game reads the comment as part of it.
        At best the value is wrong; usually the file does not load.
        """,
    wrong =
        """
        //- Config/descriptions.plist
        {
          greeting = hello// shown on docking
          ;
        }
        """,
    right =
        """
        //- Config/descriptions.plist
        {
          greeting = hello // shown on docking
          ;
        }
        """)
public final class CommentTouchesWord extends SyntaxRule {}
