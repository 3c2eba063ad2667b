package dev.oxp.validators.syntax;

import dev.oxp.validators.rule.RulePage;

@RulePage(
    summary = "A plist is not saved as plain UTF-8.",
    why =
        """
        The game rejects a file that starts with a byte-order mark, is in UTF-16, or has
        Windows-1252 characters outside its comments. In Notepad choose "UTF-8", not "UTF-8 with
        BOM", "Unicode" or "ANSI". The rest of the file is checked as if it were saved correctly.
        An XML plist may declare another encoding; if it does not, some builds of the game read
        Windows-1252 in it and others do not, so that is a warning.
        """)
public final class WrongEncoding extends SyntaxRule {}
