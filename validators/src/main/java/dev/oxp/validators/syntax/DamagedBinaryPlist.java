package dev.oxp.validators.syntax;

import dev.oxp.validators.rule.RulePage;

@RulePage(
    summary = "A binary plist is damaged or cut short.",
    why =
        """
        The game cannot read it, and goes on without it. Restore the file, or write it again as
        text.
        """)
public final class DamagedBinaryPlist extends SyntaxRule {}
