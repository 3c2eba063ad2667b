package dev.oxp.dsl.glsl;

import static dev.oxp.dsl.glsl.DeclaredNames.ARRAY;
import static dev.oxp.dsl.glsl.DeclaredNames.FLOAT;

import dev.oxp.dsl.glsl.ShaderCode.Cast;
import dev.oxp.dsl.glsl.ShaderCode.Conversion;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads a shader's expressions, and notes where an int stands for a float. */
final class ExpressionReader {
  private static final Pattern WHOLE = Pattern.compile("\\d+|0[xX]\\p{XDigit}+");
  private static final Set<String> ASSIGNMENTS = Set.of("=", "+=", "-=", "*=", "/=");
  private static final Set<String> PREFIXES = Set.of("+", "-", "!", "++", "--");

  /** From the loosest to the tightest. Those before the sums give a truth value. */
  private static final List<Set<String>> OPERATORS =
      List.of(
          Set.of("||", "^^", "&&"),
          Set.of("==", "!="),
          Set.of("<", ">", "<=", ">="),
          Set.of("+", "-"),
          Set.of("*", "/", "%"));

  private static final int SUMS = 3;

  /** The built-in functions that compare vectors, of ints as well as of floats. */
  private static final Pattern COMPARISONS =
      Pattern.compile("(less|greater)Than(Equal)?|equal|notEqual");

  /** GLSL gives these for floats alone, but drivers have them for ints too. */
  private static final Set<String> FOR_INTS_TOO = Set.of("abs", "sign", "min", "max", "clamp");

  /** An expression, by the words that it spans. */
  record Term(String type, int from, int to, boolean isConstant) {
    boolean isWhole() {
      return type.matches("int|ivec\\d");
    }
  }

  private final ShaderCursor in;
  private final DeclaredNames names;
  private final List<Conversion> conversions = new ArrayList<>();
  private final List<Cast> casts = new ArrayList<>();

  ExpressionReader(ShaderCursor in, DeclaredNames names) {
    this.in = in;
    this.names = names;
  }

  List<Conversion> conversions() {
    return List.copyOf(conversions);
  }

  List<Cast> casts() {
    return List.copyOf(casts);
  }

  Term sequence() throws UndecidableException {
    Term term = single();
    while (in.take(",")) {
      term = since(term.from, single().type, false);
    }
    return term;
  }

  /** Reads an expression up to the next comma. */
  Term single() throws UndecidableException {
    in.descend();
    Term term = operation(0);
    if (in.take("?")) {
      Term yes = sequence();
      in.expect(":");
      Term no = single();
      term = since(term.from, common(yes, no), term.isConstant && yes.isConstant && no.isConstant);
    } else if (ASSIGNMENTS.contains(in.peek(0))) {
      in.next();
      convert(single(), term.type);
      term = since(term.from, term.type, false);
    }
    in.ascend();
    return term;
  }

  void convert(Term term, String wanted) {
    if (wanted.equals(FLOAT) && term.isWhole()) {
      conversions.add(
          new Conversion(
              term.from, term.to, term.type.equals("int") ? FLOAT : term.type.substring(1)));
    }
  }

  /** Reads any brackets after a type or a name, and gives the type that they make. */
  String dimension(String type) throws UndecidableException {
    if (!in.take("[")) {
      return type;
    }
    if (!in.sees("]")) {
      single();
    }
    in.expect("]");
    return type + ARRAY;
  }

  private Term operation(int level) throws UndecidableException {
    if (level == OPERATORS.size()) {
      return operand();
    }
    Term left = operation(level + 1);
    while (OPERATORS.get(level).contains(in.peek(0))) {
      in.next();
      Term right = operation(level + 1);
      String type = common(left, right);
      left = since(left.from, level < SUMS ? "bool" : type, left.isConstant && right.isConstant);
    }
    return left;
  }

  private String common(Term a, Term b) {
    convert(a, b.type);
    convert(b, a.type);
    return b.type.equals(FLOAT) || a.type.equals("int") ? b.type : a.type;
  }

  private Term operand() throws UndecidableException {
    int from = in.at();
    while (PREFIXES.contains(in.peek(0))) {
      in.next();
    }
    Term term = primary();
    while (true) {
      if (in.take("[")) {
        boolean isConstant = sequence().isConstant && term.isConstant;
        in.expect("]");
        term =
            since(
                from,
                term.type.startsWith("ivec") && !term.type.endsWith(ARRAY)
                    ? "int"
                    : term.type.replace(ARRAY, ""),
                isConstant);
      } else if (in.take(".")) {
        term = since(from, member(term.type, in.next()), term.isConstant);
      } else if (!in.take("++") && !in.take("--")) {
        return since(from, term.type, term.isConstant);
      }
    }
  }

  private String member(String owner, String name) throws UndecidableException {
    if (in.take("(")) {
      // An array's length() is the only method.
      in.expect(")");
      return "int";
    } else if (owner.startsWith("ivec")) {
      return name.length() == 1 ? "int" : "ivec" + name.length();
    }
    return names.fields(owner).getOrDefault(name, owner);
  }

  private Term primary() throws UndecidableException {
    int from = in.at();
    String word = in.next();
    Optional<String> type = names.type(word);
    if (word.equals("(") && in.peek(1).equals(")") && names.type(in.peek(0)).isPresent()) {
      return cast(from);
    } else if (word.equals("(")) {
      Term inner = sequence();
      in.expect(")");
      return since(from, inner.type, inner.isConstant);
    } else if (word.matches("\\.?\\d.*")) {
      return since(from, WHOLE.matcher(word).matches() ? "int" : FLOAT, true);
    } else if (word.equals("true") || word.equals("false")) {
      return since(from, "bool", true);
    } else if (!Character.isJavaIdentifierStart(word.charAt(0))) {
      throw new UndecidableException();
    } else if (type.isPresent()) {
      return construction(from, dimension(type.get()));
    } else if (in.sees("(")) {
      return call(from, word);
    }
    DeclaredNames.Variable variable = names.variable(word);
    return since(from, variable.type(), variable.isConstant());
  }

  /** GLSL has no {@code (float) x}, but NVIDIA's drivers take it. */
  private Term cast(int from) throws UndecidableException {
    String type = names.type(in.next()).orElseThrow();
    in.next();
    in.descend();
    Term value = operand();
    in.ascend();
    casts.add(new Cast(from, value.to));
    return since(from, type, value.isConstant);
  }

  private Term construction(int from, String type) throws UndecidableException {
    List<Term> arguments = arguments();
    convertEach(
        arguments,
        type.endsWith(ARRAY)
            ? Collections.nCopies(arguments.size(), type.replace(ARRAY, ""))
            : List.copyOf(names.fields(type).values()));
    return since(from, type, arguments.stream().allMatch(Term::isConstant));
  }

  /** The built-in functions of GLSL 1.20 take floats, with the exceptions above. */
  private Term call(int from, String name) throws UndecidableException {
    List<Term> arguments = arguments();
    Optional<DeclaredNames.Signature> own =
        names.function(name, arguments.stream().map(Term::type).toList());
    boolean isConstant =
        own.isEmpty() && !arguments.isEmpty() && arguments.stream().allMatch(Term::isConstant);
    if (own.isEmpty() && arguments.size() == 2 && COMPARISONS.matcher(name).matches()) {
      convert(arguments.get(0), arguments.get(1).type);
      convert(arguments.get(1), arguments.get(0).type);
      return since(from, "bool", isConstant);
    } else if (own.isEmpty()
        && FOR_INTS_TOO.contains(name)
        && !arguments.isEmpty()
        && arguments.stream().allMatch(Term::isWhole)) {
      return since(from, arguments.get(0).type, isConstant);
    }
    convertEach(
        arguments,
        own.map(DeclaredNames.Signature::parameters)
            .orElse(Collections.nCopies(arguments.size(), FLOAT)));
    return since(from, own.map(DeclaredNames.Signature::result).orElse(FLOAT), isConstant);
  }

  private void convertEach(List<Term> terms, List<String> types) {
    for (int i = 0; i < Math.min(terms.size(), types.size()); i++) {
      convert(terms.get(i), types.get(i));
    }
  }

  private List<Term> arguments() throws UndecidableException {
    List<Term> arguments = new ArrayList<>();
    in.expect("(");
    while (!in.take(")")) {
      arguments.add(single());
      in.take(",");
    }
    return arguments;
  }

  private Term since(int from, String type, boolean isConstant) {
    return new Term(type, from, in.at(), isConstant);
  }
}
