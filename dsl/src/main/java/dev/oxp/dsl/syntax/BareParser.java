package dev.oxp.dsl.syntax;

import static java.util.Objects.requireNonNull;

import dev.oxp.dsl.model.Array;
import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.PlistFactory;
import dev.oxp.dsl.model.PlistPackage;
import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.text.Span;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenSource;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.nodemodel.INode;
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
  public CommonToken token(String name, String text, Span span) {
    CommonToken token = new CommonToken(requireNonNull(tokenNumbers.get(name)), text);
    token.setStartIndex(span.start());
    token.setStopIndex(span.end() - 1);
    return token;
  }

  /** Parses tokens that are known to match the grammar's rule {@code File}. */
  public Value parse(List<CommonToken> tokens) {
    AbstractInternalAntlrParser parser = parsers.apply(new Tokens(tokens, tokenNames));
    parser.setTokenTypeMap(tokenNames.getTokenDefMap());
    parser.setSyntaxErrorProvider(new SyntaxErrorMessageProvider());
    parser.setNodeModelBuilder(new PositionRecorder(tokens));
    parser.setSemanticModelBuilder(new ModelFactory());
    parser.setUnorderedGroupHelper(new IUnorderedGroupHelper.Null());
    IParseResult result;
    try {
      result = parser.parse("File");
    } catch (RecognitionException mismatch) {
      throw new IllegalStateException("The grammar did not match.", mismatch);
    }
    if (result.hasSyntaxErrors()) {
      throw new IllegalStateException("The grammar did not match.");
    }
    return (Value) result.getRootASTElement();
  }

  /** Fills the model without reflection. The scanner has resolved quotes and escapes already. */
  private static final class ModelFactory extends DefaultEcoreElementFactory {
    /** A few words make up most of a file, and most of its memory if each use has its own copy. */
    private final Map<String, String> words = new HashMap<>();

    @Override
    public EObject create(EClassifier type) {
      return PlistFactory.eINSTANCE.create((EClass) type);
    }

    @Override
    public void set(EObject object, String feature, Object value, String rule, INode node) {
      if (value instanceof CommonToken token) {
        ((Text) object).setValue(words.computeIfAbsent(token.getText(), Function.identity()));
      } else if (feature.equals("key")) {
        ((Entry) object).setKey((Value) value);
      } else {
        ((Entry) object).setValue((Value) value);
      }
    }

    @Override
    public void add(EObject object, String feature, Object value, String rule, INode node) {
      if (feature.equals("entries")) {
        ((InternalEList<Entry>) ((Dictionary) object).getEntries()).addUnique((Entry) value);
      } else {
        ((InternalEList<Value>) ((Array) object).getItems()).addUnique((Value) value);
      }
    }
  }

  /** Our tokens. None is hidden, since the scanners leave out blanks and comments. */
  private static final class Tokens extends XtextTokenStream {
    private final List<CommonToken> all;

    Tokens(List<CommonToken> all, AntlrTokenDefProvider names) {
      super(new Feed(all.iterator()), names);
      this.all = all;
      fillBuffer();
    }

    @Override
    public Token LT(int ahead) {
      if (ahead <= 0) {
        return super.LT(ahead);
      }
      return p + ahead > all.size() ? Token.EOF_TOKEN : all.get(p + ahead - 1);
    }

    @Override
    public int LA(int ahead) {
      return LT(ahead).getType();
    }

    @Override
    protected int skipOffTokenChannels(int index) {
      return index;
    }

    /** Xtext asks for the whole text, for the node model. */
    @Override
    public String toString() {
      return "";
    }
  }

  private record Feed(Iterator<CommonToken> tokens) implements TokenSource {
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
