package dev.oxp.workspace.scripts;

import com.google.common.base.CharMatcher;
import com.google.common.base.Suppliers;
import com.google.common.collect.Sets;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import dev.oxp.workspace.packs.PackFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.AstRoot;
import org.mozilla.javascript.ast.ElementGet;
import org.mozilla.javascript.ast.ExpressionStatement;
import org.mozilla.javascript.ast.FunctionNode;
import org.mozilla.javascript.ast.Name;
import org.mozilla.javascript.ast.NumberLiteral;
import org.mozilla.javascript.ast.ObjectProperty;
import org.mozilla.javascript.ast.PropertyGet;
import org.mozilla.javascript.ast.ScriptNode;
import org.mozilla.javascript.ast.StringLiteral;

/**
 * One JavaScript file, parsed and indexed. A statement with a syntax error is left out of its tree.
 */
public final class Script {
  private static final Pattern NAME =
      Pattern.compile("this\\s*\\.\\s*name\\s*=\\s*[\"']([^\"'\\n]*)");
  private static final Pattern IDENTIFIER = Pattern.compile("[\\w$]+");

  private static final Set<String> DEFINERS =
      Set.of("defineProperty", "defineProperties", "__defineGetter__", "__defineSetter__");

  private final PackFile file;
  private final Optional<AstRoot> root;
  private final List<Dialect.Problem> problems;
  private final List<Span> lost;
  private final Set<String> lostWords = new HashSet<>();
  private final Map<AstNode, List<Access>> ofThis = new HashMap<>();
  private final Set<String> strings = new HashSet<>();
  private final List<Comparison> comparisons = new ArrayList<>();
  private final List<AstNode> nodes = new ArrayList<>();
  private final List<Access> accesses = new ArrayList<>();
  private final Map<String, List<Access>> byName = new HashMap<>();
  private final Set<String> defined = new HashSet<>();
  private final Set<String> tested = new HashSet<>();
  private final List<Access> topLevelMembers;
  private final NodeIndex byType;
  private final Supplier<Map<Span, AstNode>> bySpan = Suppliers.memoize(this::listBySpan);
  private final Scopes scopes;
  private boolean reflects;

  private Script(PackFile file, SyntaxRecovery.Result parse) {
    this.file = file;
    root = parse.root();
    problems = parse.problems();
    lost = root.isPresent() ? parse.lost() : List.of(new Span(0, file.text().length()));
    root.ifPresent(tree -> tree.visit(nodes::add));
    byType = new NodeIndex(nodes);
    nodes(Name.class).forEach(Script::share);
    nodes.forEach(this::index);
    scopes = new Scopes(nodes);
    topLevelMembers = accesses.stream().filter(this::isTopLevelMember).toList();
    // Any word of a broken statement may be something that it defines or tests.
    lost.forEach(
        span ->
            IDENTIFIER
                .matcher(file.text().substring(span.start(), span.end()))
                .results()
                .forEach(word -> lostWords.add(word.group())));
    defined.addAll(lostWords);
    tested.addAll(lostWords);
  }

  public static Script of(PackFile file) {
    return file.derived(Script.class, Script::read);
  }

  /** Where a text's first syntax error starts, at the cost of one parse and no recovery. */
  public static Optional<Integer> firstErrorIn(Source source) {
    try {
      return ScriptParse.of(source, source.text()).problem().map(problem -> problem.span().start());
    } catch (StackOverflowError tooDeep) {
      return Optional.empty();
    }
  }

  /** One that cannot be read, or is too deep to walk, has neither a tree nor a problem. */
  static Script read(PackFile file) {
    SyntaxRecovery.Result unread =
        new SyntaxRecovery.Result(Optional.empty(), List.of(), List.of());
    try {
      return new Script(
          file, file.failure().isPresent() ? unread : SyntaxRecovery.parse(file.source()));
    } catch (StackOverflowError | RuntimeException beyondUs) {
      return new Script(file, unread);
    }
  }

  /** A few names make up most of a script, and most of its memory if each use has its own copy. */
  private static void share(Name name) {
    if (name.getIdentifier() != null) {
      int length = name.getLength();
      name.setIdentifier(name.getIdentifier().intern());
      name.setLength(length);
    }
  }

  private void index(AstNode node) {
    Comparison comparison = Comparison.of(node).orElse(null);
    if (comparison != null) {
      comparisons.add(comparison);
    }
    if (node instanceof PropertyGet || node instanceof ElementGet) {
      Access access = Access.of(node).orElse(null);
      if (access == null) {
        reflects |= node instanceof ElementGet get && mixesIn(get);
      } else {
        reflects |= DEFINERS.contains(access.name());
        accesses.add(access);
        if (Ast.isThis(access.target())) {
          ofThis.computeIfAbsent(Ast.owner(node), unused -> new ArrayList<>()).add(access);
        }
        byName.computeIfAbsent(access.name(), name -> new ArrayList<>(1)).add(access);
        if (access.use() == Use.WRITE) {
          defined.add(access.name());
        } else if (access.use() == Use.TEST) {
          tested.add(access.name());
        }
      }
    } else if (node instanceof ObjectProperty property) {
      defined.add(Ast.keyOf(property));
    } else if (node instanceof StringLiteral string
        && !(node.getParent() instanceof ElementGet)
        && !(node.getParent() instanceof ObjectProperty field && field.getKey().equals(node))) {
      // It may be given to defineProperty or hasOwnProperty, or be used as a key later.
      defined.add(string.getValue());
      tested.add(string.getValue());
      strings.add(string.getValue());
    }
  }

  /** As in {@code Ship.prototype[name] = ...} and {@code to[name] = from[name]}. */
  private static boolean mixesIn(ElementGet get) {
    return Ast.assigned(get)
        .filter(
            value ->
                Ast.isPrototype(get.getTarget())
                    || (value instanceof ElementGet from
                        && get.getElement() instanceof Name key
                        && Ast.spells(from.getElement(), key.getIdentifier())))
        .isPresent();
  }

  public PackFile file() {
    return file;
  }

  public Source source() {
    return file.source();
  }

  public Optional<AstRoot> root() {
    return root;
  }

  /** The first syntax error. */
  public Optional<Dialect.Problem> problem() {
    return problems.stream().findFirst();
  }

  /** The syntax errors that are surely not the result of an earlier one. */
  public List<Dialect.Problem> problems() {
    return Collections.unmodifiableList(problems);
  }

  /** Whether all its text is in its tree. */
  public boolean isWhole() {
    return lost.isEmpty();
  }

  /** Whether a node holds text that is not in the tree. */
  public boolean hasLostText(AstNode node) {
    return !lost.isEmpty()
        && lost.stream().anyMatch(span -> node instanceof AstRoot || Ast.span(node).contains(span));
  }

  /** The words of the text that is not in its tree. */
  public Set<String> lostWords() {
    return Collections.unmodifiableSet(lostWords);
  }

  /** Its string literals, but for those that spell a member's name. */
  public Set<String> strings() {
    return Collections.unmodifiableSet(strings);
  }

  public List<Comparison> comparisons() {
    return Collections.unmodifiableList(comparisons);
  }

  /** Each {@code this.x} in a function, but for those of the functions inside it. */
  public List<Access> accessesOfThis(ScriptNode function) {
    return Collections.unmodifiableList(ofThis.getOrDefault(function, List.of()));
  }

  public int size() {
    return nodes.size();
  }

  public Scopes scopes() {
    return scopes;
  }

  /** In the order of the text. */
  public List<AstNode> allNodes() {
    return byType.of(AstNode.class);
  }

  public <T extends AstNode> Stream<T> nodes(Class<T> type) {
    return byType.of(type).stream();
  }

  /** The outermost node in just this place, which is how a value of the model leads back here. */
  public Optional<AstNode> at(Span span) {
    return Optional.ofNullable(bySpan.get().get(span));
  }

  /** The name, string or number that starts at an offset. */
  public Optional<AstNode> wordFrom(int offset) {
    return Stream.of(Name.class, StringLiteral.class, NumberLiteral.class)
        .<AstNode>flatMap(this::nodes)
        .filter(node -> node.getAbsolutePosition() == offset)
        .findFirst();
  }

  /** Whether the text at an offset is left out of the tree. */
  public boolean isLost(int offset) {
    return lost.stream().anyMatch(span -> span.touches(offset));
  }

  private Map<Span, AstNode> listBySpan() {
    Map<Span, AstNode> found = new HashMap<>();
    nodes.forEach(node -> found.putIfAbsent(Ast.span(node), node));
    return found;
  }

  public List<Access> accesses() {
    return Collections.unmodifiableList(accesses);
  }

  public List<Access> accesses(String name) {
    return Collections.unmodifiableList(byName.getOrDefault(name, List.of()));
  }

  /** The names that it may give to a member of anything. */
  public Set<String> definedNames() {
    return Collections.unmodifiableSet(defined);
  }

  /** Whether it may define a member without assigning to it by name, as a polyfill does. */
  public boolean mayDefineIndirectly(String name) {
    return (reflects && defined.contains(name)) || lostWords.contains(name);
  }

  /**
   * The objects that it gives members without naming them: by a computed name, or by delegation.
   */
  public Stream<AstNode> openEnded() {
    Stream<AstNode> byComputedName =
        nodes(ElementGet.class)
            .filter(get -> Use.of(get) == Use.WRITE && Access.of(get).isEmpty())
            .map(ElementGet::getTarget);
    Stream<AstNode> byDelegation =
        Stream.of("__proto__", "__noSuchMethod__")
            .flatMap(name -> accesses(name).stream())
            .filter(access -> access.use() == Use.WRITE)
            .map(Access::target);
    return Stream.concat(byComputedName, byDelegation);
  }

  /** Every name of a member that it reaches or may define, and of a global that it declares. */
  public Set<String> names() {
    return Sets.union(
        Sets.union(byName.keySet(), defined),
        root.map(tree -> scopes.declaredIn(tree).keySet()).orElse(Set.of()));
  }

  /** Whether it asks anywhere if a member of this name exists. */
  public boolean tests(String name) {
    return tested.contains(name);
  }

  /** Each {@code this.x = ...} of its top level. */
  public Stream<Access> topLevelMembers() {
    return topLevelMembers.stream();
  }

  public boolean isTopLevelMember(Access access) {
    return access.use() == Use.WRITE
        && Ast.runsAtLoad(access.node())
        && isItself(access.target(), 0);
  }

  /** Whether an expression that runs at load is the script's object: `this`, or a name for it. */
  private boolean isItself(AstNode expression, int depth) {
    Optional<AstNode> origin;
    if (Ast.isThis(expression)) {
      ScriptNode owner = Ast.owner(expression);
      if (owner instanceof AstRoot) {
        return true;
      }
      origin =
          Ast.immediateCall(owner)
              .filter(call -> call.getTarget() instanceof PropertyGet)
              .flatMap(call -> call.getArguments().stream().findFirst());
    } else {
      origin =
          scopes
              .variable(expression)
              .flatMap(
                  v ->
                      v.parameterIndex() >= 0
                          ? Ast.immediateArgument(v.owner(), v.parameterIndex())
                          : v.values().stream().findFirst().filter(only -> v.values().size() == 1));
    }
    return depth < 5 && origin.filter(node -> isItself(node, depth + 1)).isPresent();
  }

  /** Where it sets {@code this.name}. */
  public Optional<Access> nameAssignment() {
    return topLevelMembers()
        .filter(access -> access.name().equals("name"))
        .reduce((earlier, later) -> later);
  }

  /** The name that it gives itself, as the game trims it. */
  public Optional<String> name() {
    Optional<String> written =
        nameAssignment().isEmpty() && !isWhole()
            ? NAME.matcher(file.text()).results().findFirst().map(match -> match.group(1))
            : nameAssignment()
                .flatMap(access -> Ast.assigned(access.node()))
                .filter(StringLiteral.class::isInstance)
                .map(literal -> ((StringLiteral) literal).getValue());
    return written.map(CharMatcher.whitespace().or(CharMatcher.is('_'))::trimFrom);
  }

  /** Whether the game takes it for strict, for which it only searches the text. */
  public boolean saysUseStrict() {
    return file.text().contains("\"use strict\";") || file.text().contains("'use strict';");
  }

  /** Whether "use strict" applies to a node. */
  public boolean isStrict(AstNode node) {
    ScriptNode owner = Ast.owner(node);
    AstNode body = owner instanceof FunctionNode function ? function.getBody() : owner;
    for (org.mozilla.javascript.Node statement : body) {
      if (!(statement instanceof ExpressionStatement line
          && line.getExpression() instanceof StringLiteral directive)) {
        break;
      }
      if (directive.getValue().equals("use strict")) {
        return true;
      }
    }
    return !(owner instanceof AstRoot) && isStrict(owner);
  }
}
