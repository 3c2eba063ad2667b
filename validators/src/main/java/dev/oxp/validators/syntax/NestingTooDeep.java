package dev.oxp.validators.syntax;

import dev.oxp.validators.rule.RulePage;

@RulePage(
    summary = "A plist nests too deep to be checked.",
    why =
        """
        OXP Workbench follows 200 levels of lists and dictionaries, and a million values in a
        binary plist. Real packs use about ten levels.
        """)
public final class NestingTooDeep extends SyntaxRule {}
