package dev.oxp.dsl.openstep;

import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.openstep.PlistToken.Type;
import dev.oxp.dsl.openstep.parser.antlr.PlistAntlrTokenFileProvider;
import dev.oxp.dsl.openstep.parser.antlr.internal.InternalPlistParser;
import dev.oxp.dsl.openstep.services.PlistGrammarAccess;
import dev.oxp.dsl.syntax.BareParser;
import dev.oxp.dsl.syntax.PlistKind;
import dev.oxp.dsl.text.Span;
import java.util.List;
import java.util.stream.Stream;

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
    return PARSER.parse(
        Stream.concat(
            kind == PlistKind.PLAIN
                ? Stream.empty()
                : Stream.of(PARSER.token(kind.name(), "", Span.at(tokens.get(0).start()))),
            tokens.stream()
                .filter(token -> !token.is(Type.JUNK))
                .map(token -> PARSER.token(name(token.type()), token.value(), token.span()))));
  }

  private static String name(Type type) {
    return type.isScalar() ? type.name() : type.symbol;
  }
}
