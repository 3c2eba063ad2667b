package dev.oxp.dsl.openstep;

import static java.util.Objects.requireNonNull;

import dev.oxp.dsl.model.Node;
import dev.oxp.dsl.model.PlistPackage;
import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.openstep.Token.Type;
import dev.oxp.dsl.openstep.parser.antlr.PlistAntlrTokenFileProvider;
import dev.oxp.dsl.openstep.parser.antlr.internal.InternalPlistParser;
import dev.oxp.dsl.openstep.services.PlistGrammarAccess;
import dev.oxp.dsl.syntax.PlistKind;
import dev.oxp.dsl.text.Span;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.TokenSource;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.parser.DefaultEcoreElementFactory;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.antlr.AntlrTokenDefProvider;
import org.eclipse.xtext.parser.antlr.IUnorderedGroupHelper;
import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;
import org.eclipse.xtext.parser.antlr.XtextTokenStream;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;

/**
 * Runs the parser that Xtext generates over our tokens, and keeps positions but no node model. It
 * is wired by hand: an injector would build linkers and serializers too, at every start.
 */
final class Grammar {
  private static final PlistGrammarAccess RULES = loadRules();
  private static final AntlrTokenDefProvider TOKEN_NAMES = new AntlrTokenDefProvider();
  private static final Map<String, Integer> TOKEN_NUMBERS = new HashMap<>();
  private static final DefaultEcoreElementFactory FACTORY = new Verbatim();

  static {
    TOKEN_NAMES.setAntlrTokenFileProvider(new PlistAntlrTokenFileProvider());
    TOKEN_NAMES
        .getTokenDefMap()
        .forEach(
            (number, name) ->
                TOKEN_NUMBERS.put(name.replace("RULE_", "").replace("'", ""), number));
  }

  private Grammar() {}

  /** Parses tokens whose brackets balance. The grammar matches all such. */
  static Value parse(List<Token> tokens, PlistKind kind) {
    XtextTokenStream stream = new XtextTokenStream(new Feed(tokens, kind), TOKEN_NAMES);
    InternalPlistParser parser = new InternalPlistParser(stream, RULES);
    parser.setTokenTypeMap(TOKEN_NAMES.getTokenDefMap());
    parser.setSyntaxErrorProvider(new SyntaxErrorMessageProvider());
    parser.setNodeModelBuilder(new NodeModelBuilder());
    parser.setSemanticModelBuilder(FACTORY);
    parser.setUnorderedGroupHelper(new IUnorderedGroupHelper.Null());
    IParseResult result;
    try {
      result = parser.parse("File");
    } catch (RecognitionException mismatch) {
      throw new IllegalStateException("The grammar did not match.", mismatch);
    }
    if (result.hasSyntaxErrors()) {
      throw new IllegalStateException(
          result.getSyntaxErrors().iterator().next().getSyntaxErrorMessage().getMessage());
    }
    Value root = (Value) result.getRootASTElement();
    place(root);
    return root;
  }

  /** Nodes take many times the memory of the model, and all that we need of them is the range. */
  private static void place(EObject object) {
    ICompositeNode node = (ICompositeNode) object.eAdapters().get(0);
    ((Node) object).place(new Span(node.getTotalOffset(), node.getTotalEndOffset()));
    object.eAdapters().clear();
    object.eContents().forEach(Grammar::place);
  }

  private static PlistGrammarAccess loadRules() {
    EPackage.Registry.INSTANCE.putIfAbsent(XtextPackage.eNS_URI, XtextPackage.eINSTANCE);
    EPackage.Registry.INSTANCE.putIfAbsent(PlistPackage.eNS_URI, PlistPackage.eINSTANCE);
    XtextResourceSet resources = new XtextResourceSet();
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("xtextbin", new BinaryGrammarResourceFactoryImpl());
    return new PlistGrammarAccess(
        new GrammarProvider("dev.oxp.dsl.openstep.Plist", () -> resources));
  }

  /** The scanner has resolved quotes and escapes already. */
  private static final class Verbatim extends DefaultEcoreElementFactory {
    @Override
    public void set(EObject object, String feature, Object value, String rule, INode node) {
      if (object instanceof Text text && value instanceof CommonToken token) {
        text.setValue(token.getText());
      } else {
        super.set(object, feature, value, rule, node);
      }
    }
  }

  private static final class Feed implements TokenSource {
    private final Iterator<CommonToken> tokens;

    Feed(List<Token> tokens, PlistKind kind) {
      Stream<CommonToken> marker =
          kind == PlistKind.PLAIN
              ? Stream.empty()
              : Stream.of(token(kind.name(), "", Span.at(tokens.get(0).start())));
      Stream<CommonToken> written =
          tokens.stream().filter(token -> !token.is(Type.JUNK)).map(Feed::token);
      this.tokens = Stream.concat(marker, written).iterator();
    }

    private static CommonToken token(Token token) {
      String name = token.type().isScalar() ? token.type().name() : token.type().symbol;
      return token(name, token.value(), token.span());
    }

    private static CommonToken token(String name, String text, Span span) {
      CommonToken token = new CommonToken(requireNonNull(TOKEN_NUMBERS.get(name)), text);
      token.setStartIndex(span.start());
      token.setStopIndex(span.end() - 1);
      return token;
    }

    @Override
    public org.antlr.runtime.Token nextToken() {
      return tokens.hasNext() ? tokens.next() : org.antlr.runtime.Token.EOF_TOKEN;
    }

    @Override
    public String getSourceName() {
      return "plist";
    }
  }
}
