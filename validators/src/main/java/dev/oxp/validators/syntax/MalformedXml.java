package dev.oxp.validators.syntax;

import dev.oxp.validators.rule.RulePage;

@RulePage(
    summary = "An XML plist is not well formed.",
    why =
        """
        The file must start with `<?xml`, every tag must be a plist tag in lower case and be
        closed, each value in a `<dict>` needs a `<key>`, and `&` and `<` are written `&amp;` and
        `&lt;`. Otherwise the game rejects the whole file.
        """,
    wrong =
        """
        //- Config/descriptions.plist
        <?xml version="1.0" encoding="UTF-8"?>
        <plist><dict><key>shop</key><string>Nuts & Bolts</string></dict></plist>
        """,
    right =
        """
        //- Config/descriptions.plist
        <?xml version="1.0" encoding="UTF-8"?>
        <plist><dict><key>shop</key><string>Nuts &amp; Bolts</string></dict></plist>
        """)
public final class MalformedXml extends SyntaxRule {}
