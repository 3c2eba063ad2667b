package dev.oxp.preview.ship.webgl;

import dev.oxp.preview.ship.webgl.Expressions.Term;
import dev.oxp.preview.ship.webgl.Tokens.NotGlslException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads declarations and statements, and mends the initialisers that WebGL refuses. */
final class Statements {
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

  private final Tokens in;
  private final DeclaredNames names = new DeclaredNames();
  private final Expressions expressions;
  private final Set<String> given;
  private final List<String> starters = new ArrayList<>();
  private String result = "void";

  /** The given uniforms are those that the material sets. */
  Statements(Tokens in, Set<String> given) {
    this.in = in;
    this.given = given;
    this.expressions = new Expressions(in, names);
  }

  /**
   * Goes as far as it understands. The browser's compiler says best what is wrong with the rest.
   */
  boolean read() {
    try {
      while (!in.atEnd()) {
        if (in.take(";")) {
          in.rewrite(in.at() - 1, "");
        } else {
          statement();
        }
      }
      return true;
    } catch (NotGlslException lost) {
      return false;
    }
  }

  Set<String> declared() {
    return names.declared();
  }

  /** The functions that give global variables their first values, in order. */
  List<String> starters() {
    return starters;
  }

  private void statement() throws NotGlslException {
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

  private void loop() throws NotGlslException {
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

  private void declaration() throws NotGlslException {
    Map<String, Integer> qualifiers = qualifiers();
    String type = type();
    if (in.peek(1).equals("(")) {
      function(type);
      return;
    }
    StringBuilder deferred = new StringBuilder();
    while (!in.take(";")) {
      int nameAt = in.at();
      String name = in.next();
      String own = expressions.dimension(type);
      if (in.take("=")) {
        Term value = expressions.single();
        expressions.convert(value, own);
        if (qualifiers.containsKey("uniform") && given.contains(name)) {
          in.cut(value.from() - 1, value.to());
        } else {
          // A uniform that nothing sets keeps its default, as any variable does.
          drop(qualifiers, "uniform");
          if (!value.isConstant()) {
            drop(qualifiers, "const");
          }
          if (!value.isConstant() && names.isGlobal()) {
            deferred.append(in.written(nameAt) + " " + in.cut(value.from() - 1, value.to()) + ";");
          }
        }
      }
      names.declare(name, new DeclaredNames.Variable(own, qualifiers.containsKey("const")));
      if (!in.sees(";")) {
        in.expect(",");
      }
    }
    if (!deferred.isEmpty()) {
      String starter = Translator.PREFIX + "start" + starters.size() + "()";
      starters.add(starter);
      in.rewrite(in.at() - 1, "; void " + starter + " { " + deferred + " }");
    }
  }

  private void drop(Map<String, Integer> qualifiers, String qualifier) {
    Optional.ofNullable(qualifiers.remove(qualifier)).ifPresent(at -> in.rewrite(at, ""));
  }

  private void function(String type) throws NotGlslException {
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
  private Map<String, Integer> qualifiers() throws NotGlslException {
    Map<String, Integer> found = new HashMap<>();
    while (QUALIFIERS.contains(in.peek(0))) {
      found.put(in.next(), in.at() - 1);
    }
    return found;
  }

  private String type() throws NotGlslException {
    if (!in.take("struct")) {
      return expressions.dimension(names.type(in.next()).orElseThrow(NotGlslException::new));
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
