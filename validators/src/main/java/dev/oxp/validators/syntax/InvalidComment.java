package dev.oxp.validators.syntax;

import dev.oxp.validators.rule.RulePage;

@RulePage(
    summary = "A comment is not written as the game expects.",
    why =
        """
        Comments are `// ...` up to a line feed, and `/* ... */`, which does not nest. With any
        other form, or one that is never closed, the game rejects the whole file.
        """,
    wrong =
        """
        //- Config/descriptions.plist
        {
          # shown on docking
          greeting = "Hello";
        }
        """,
    right =
        """
        //- Config/descriptions.plist
        {
          // shown on docking
          greeting = "Hello";
        }
        """)
public final class InvalidComment extends SyntaxRule {}
