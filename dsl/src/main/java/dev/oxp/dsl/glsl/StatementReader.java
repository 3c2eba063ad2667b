package dev.oxp.dsl.glsl;

import dev.oxp.dsl.glsl.ExpressionReader.Term;
import dev.oxp.dsl.glsl.ShaderCode.Declaration;
import dev.oxp.dsl.glsl.ShaderCode.Initialiser;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Reads a shader's declarations and statements. */
final class StatementReader {
  private static final Set<String> QUALIFIERS =
      Set.of(
          "const",
          "uniform",
          "varying",
          "attribute",
          "in",
          "out",
          "inout",
          "centroid",
          "invariant",
          "highp",
          "mediump",
          "lowp");

  private final ShaderCursor in;
  private final DeclaredNames names = new DeclaredNames();
  private final ExpressionReader expressions;
  private final List<Declaration> declarations = new ArrayList<>();
  private final List<Integer> straySemicolons = new ArrayList<>();
  private String result = "void";

  StatementReader(ShaderCursor in) {
    this.in = in;
    this.expressions = new ExpressionReader(in, names);
  }

  ShaderCode read() {
    boolean isUnderstood = readAll();
    return new ShaderCode(
        in.words(),
        isUnderstood,
        Set.copyOf(names.declared()),
        expressions.conversions(),
        expressions.casts(),
        List.copyOf(declarations),
        List.copyOf(straySemicolons));
  }

  private boolean readAll() {
    try {
      while (!in.atEnd()) {
        if (in.take(";")) {
          straySemicolons.add(in.at() - 1);
        } else {
          statement();
        }
      }
      return true;
    } catch (UndecidableException lost) {
      return false;
    }
  }

  private void statement() throws UndecidableException {
    in.descend();
    if (in.take("{")) {
      names.open();
      while (!in.take("}")) {
        statement();
      }
      names.close();
    } else if (in.take("if") || in.take("while")) {
      in.expect("(");
      expressions.sequence();
      in.expect(")");
      statement();
      if (in.take("else")) {
        statement();
      }
    } else if (in.take("for")) {
      loop();
    } else if (in.take("return")) {
      if (!in.sees(";")) {
        expressions.convert(expressions.sequence(), result);
      }
      in.expect(";");
    } else if (in.take("precision")) {
      while (!in.take(";")) {
        in.next();
      }
    } else if (seesDeclaration()) {
      declaration();
    } else if (Stream.of(";", "do", "break", "continue", "discard").noneMatch(in::take)) {
      expressions.sequence();
      in.expect(";");
    }
    in.ascend();
  }

  private void loop() throws UndecidableException {
    names.open();
    in.expect("(");
    statement();
    statement();
    if (!in.sees(")")) {
      expressions.sequence();
    }
    in.expect(")");
    statement();
    names.close();
  }

  private boolean seesDeclaration() {
    return QUALIFIERS.contains(in.peek(0))
        || in.sees("struct")
        || (names.type(in.peek(0)).isPresent() && !in.peek(1).equals("("));
  }

  private void declaration() throws UndecidableException {
    Map<String, Integer> qualifiers = qualifiers();
    String type = type();
    if (in.peek(1).equals("(")) {
      function(type);
      return;
    }
    List<Initialiser> initialisers = new ArrayList<>();
    boolean isConstant = qualifiers.containsKey("const");
    while (!in.take(";")) {
      int nameAt = in.at();
      String name = in.next();
      String own = expressions.dimension(type);
      if (in.take("=")) {
        Term value = expressions.single();
        expressions.convert(value, own);
        initialisers.add(new Initialiser(nameAt, value.from(), value.to(), value.isConstant()));
        isConstant &= value.isConstant();
      }
      names.declare(name, new DeclaredNames.Variable(own, isConstant));
      if (!in.sees(";")) {
        in.expect(",");
      }
    }
    declarations.add(new Declaration(qualifiers, names.isGlobal(), initialisers, in.at() - 1));
  }

  private void function(String type) throws UndecidableException {
    String name = in.next();
    List<String> parameters = new ArrayList<>();
    names.open();
    in.expect("(");
    in.take("void");
    while (!in.take(")")) {
      qualifiers();
      String parameter = type();
      if (!in.sees(",") && !in.sees(")")) {
        String variable = in.next();
        parameter = expressions.dimension(parameter);
        names.declare(variable, new DeclaredNames.Variable(parameter, false));
      }
      parameters.add(parameter);
      in.take(",");
    }
    names.declare(name, new DeclaredNames.Signature(type, parameters));
    result = type;
    statement();
    names.close();
  }

  /** Reads a list of declared names, each with its position. */
  private Map<String, Integer> qualifiers() throws UndecidableException {
    Map<String, Integer> found = new HashMap<>();
    while (QUALIFIERS.contains(in.peek(0))) {
      found.put(in.next(), in.at() - 1);
    }
    return found;
  }

  private String type() throws UndecidableException {
    if (!in.take("struct")) {
      return expressions.dimension(names.type(in.next()).orElseThrow(UndecidableException::new));
    }
    in.descend();
    String name = in.sees("{") ? "struct " + in.at() : in.next();
    Map<String, String> fields = new LinkedHashMap<>();
    in.expect("{");
    while (!in.take("}")) {
      qualifiers();
      String type = type();
      do {
        fields.put(in.next(), expressions.dimension(type));
      } while (in.take(","));
      in.expect(";");
    }
    names.declare(name, fields);
    in.ascend();
    return name;
  }
}
