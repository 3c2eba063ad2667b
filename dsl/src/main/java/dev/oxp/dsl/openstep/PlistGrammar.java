package dev.oxp.dsl.openstep;

import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.openstep.PlistToken.Type;
import dev.oxp.dsl.openstep.parser.antlr.PlistAntlrTokenFileProvider;
import dev.oxp.dsl.openstep.parser.antlr.internal.InternalPlistParser;
import dev.oxp.dsl.openstep.services.PlistGrammarAccess;
import dev.oxp.dsl.syntax.BareParser;
import dev.oxp.dsl.syntax.PlistKind;
import dev.oxp.dsl.text.Span;
import java.util.ArrayList;
import java.util.List;
import org.antlr.runtime.CommonToken;

/** The parser that Xtext generates from Plist.xtext. */
final class PlistGrammar {
  private static final PlistGrammarAccess RULES =
      BareParser.rules("dev.oxp.dsl.openstep.Plist", PlistGrammarAccess::new);
  private static final BareParser PARSER =
      new BareParser(
          new PlistAntlrTokenFileProvider(), stream -> new InternalPlistParser(stream, RULES));

  private PlistGrammar() {}

  /** Parses tokens whose brackets balance. The grammar matches any such sequence. */
  static Value parse(List<PlistToken> tokens, PlistKind kind) {
    List<CommonToken> input = new ArrayList<>(tokens.size() + 1);
    if (kind != PlistKind.PLAIN) {
      input.add(PARSER.token(kind.name(), "", Span.at(tokens.get(0).start())));
    }
    for (PlistToken token : tokens) {
      if (!token.is(Type.JUNK)) {
        input.add(PARSER.token(name(token.type()), token.value(), token.span()));
      }
    }
    return PARSER.parse(input);
  }

  private static String name(Type type) {
    return type.isScalar() ? type.name() : type.symbol;
  }
}
