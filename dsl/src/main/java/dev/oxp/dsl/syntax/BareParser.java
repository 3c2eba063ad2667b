package dev.oxp.dsl.syntax;

import static java.util.Objects.requireNonNull;

import dev.oxp.dsl.model.Node;
import dev.oxp.dsl.model.PlistPackage;
import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.text.Span;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenSource;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.parser.DefaultEcoreElementFactory;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.antlr.AbstractInternalAntlrParser;
import org.eclipse.xtext.parser.antlr.AntlrTokenDefProvider;
import org.eclipse.xtext.parser.antlr.IAntlrTokenFileProvider;
import org.eclipse.xtext.parser.antlr.IUnorderedGroupHelper;
import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;
import org.eclipse.xtext.parser.antlr.XtextTokenStream;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;

/**
 * Runs a parser that Xtext generates over our tokens, and keeps positions but no node model. It is
 * wired by hand: an injector would build linkers and serializers too, at every start.
 */
public final class BareParser {
  private static final DefaultEcoreElementFactory FACTORY = new Verbatim();

  private final AntlrTokenDefProvider tokenNames = new AntlrTokenDefProvider();
  private final Map<String, Integer> tokenNumbers = new HashMap<>();
  private final Function<XtextTokenStream, AbstractInternalAntlrParser> parsers;

  public BareParser(
      IAntlrTokenFileProvider tokenFile,
      Function<XtextTokenStream, AbstractInternalAntlrParser> parsers) {
    this.parsers = parsers;
    tokenNames.setAntlrTokenFileProvider(tokenFile);
    tokenNames
        .getTokenDefMap()
        .forEach(
            (number, name) -> tokenNumbers.put(name.replace("RULE_", "").replace("'", ""), number));
  }

  /** Loads a compiled grammar. It is synchronised, since EMF's registry is not thread-safe. */
  public static synchronized <T> T rules(String language, Function<GrammarProvider, T> access) {
    EPackage.Registry.INSTANCE.putIfAbsent(XtextPackage.eNS_URI, XtextPackage.eINSTANCE);
    EPackage.Registry.INSTANCE.putIfAbsent(PlistPackage.eNS_URI, PlistPackage.eINSTANCE);
    XtextResourceSet resources = new XtextResourceSet();
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("xtextbin", new BinaryGrammarResourceFactoryImpl());
    return access.apply(new GrammarProvider(language, () -> resources));
  }

  /** A token of the terminal or keyword that has this name in the grammar. */
  public Token token(String name, String text, Span span) {
    CommonToken token = new CommonToken(requireNonNull(tokenNumbers.get(name)), text);
    token.setStartIndex(span.start());
    token.setStopIndex(span.end() - 1);
    return token;
  }

  /** Parses tokens that are known to match the grammar's rule {@code File}. */
  public Value parse(Stream<Token> tokens) {
    AbstractInternalAntlrParser parser =
        parsers.apply(new XtextTokenStream(new Feed(tokens.iterator()), tokenNames));
    parser.setTokenTypeMap(tokenNames.getTokenDefMap());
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

  /** Copies the ranges to the model, so that Xtext's far larger node model can be dropped. */
  private static void place(EObject object) {
    ICompositeNode node = (ICompositeNode) object.eAdapters().get(0);
    ((Node) object).place(new Span(node.getTotalOffset(), node.getTotalEndOffset()));
    object.eAdapters().clear();
    object.eContents().forEach(BareParser::place);
  }

  /** The scanner has resolved quotes and escapes already. */
  private static final class Verbatim extends DefaultEcoreElementFactory {
    @Override
    public void set(EObject object, String feature, Object value, String rule, INode node) {
      if (object instanceof Text text && value instanceof CommonToken token) {
        text.setValue(token.getText().intern());
      } else {
        super.set(object, feature, value, rule, node);
      }
    }
  }

  private record Feed(Iterator<Token> tokens) implements TokenSource {
    @Override
    public Token nextToken() {
      return tokens.hasNext() ? tokens.next() : Token.EOF_TOKEN;
    }

    @Override
    public String getSourceName() {
      return "scanner";
    }
  }
}
