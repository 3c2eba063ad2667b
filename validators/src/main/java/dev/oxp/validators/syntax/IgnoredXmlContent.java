package dev.oxp.validators.syntax;

import dev.oxp.validators.rule.RulePage;

@RulePage(
    summary = "The game drops or garbles part of an XML plist.",
    why =
        """
        It silently drops CDATA sections, unknown entities, keys with no value, fractions in
        `<integer>` and every root value but the last. Text between elements is glued to the next
        key.
        """,
    wrong =
        """
        //- Config/descriptions.plist
        <?xml version="1.0" encoding="UTF-8"?>
        <plist><dict><key>shop</key><string>Caf&eacute;</string></dict></plist>
        """,
    right =
        """
        //- Config/descriptions.plist
        <?xml version="1.0" encoding="UTF-8"?>
        <plist><dict><key>shop</key><string>Café</string></dict></plist>
        """)
public final class IgnoredXmlContent extends SyntaxRule {}
