package dev.oxp.validators.syntax;

import dev.oxp.validators.rule.RulePage;

@RulePage(
    summary = "A `;`, `,` or `=` is missing.",
    why =
        """
        Each entry is `key = value;`, also when the value ends in `}` or `)`, and list items have
        `,` between them. Otherwise the game rejects the whole file.
        """,
    wrong =
        """
        //- Config/descriptions.plist
        {
          greeting = "Hello"
          farewell = "Goodbye";
        }
        """,
    right =
        """
        //- Config/descriptions.plist
        {
          greeting = "Hello";
          farewell = "Goodbye";
        }
        """)
public final class MissingSeparator extends SyntaxRule {}
