package dev.oxp.dsl.openstep;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oxp.dsl.openstep.parser.antlr.lexer.InternalPlistLexer;
import dev.oxp.dsl.syntax.Faults;
import dev.oxp.dsl.text.Source;
import java.util.HashMap;
import java.util.List;
import java.util.stream.Stream;
import org.antlr.runtime.ANTLRStringStream;
import org.junit.jupiter.api.Test;

/** The scanner stands in for the generated lexer, so the two must agree on a good file. */
class TerminalsTest {
  @Test
  void theScannerCutsAGoodFileAsTheGrammarsTerminalsDo() {
    String text =
        "// note\n{ a-b.c = (\"x \\\" y\", <0f>, -1.5e3, !#$%&*+:?@^_|~) /* why */ ;\f}\n";
    InternalPlistLexer lexer = new InternalPlistLexer(new ANTLRStringStream(text));
    List<String> generated =
        Stream.generate(lexer::nextToken)
            .takeWhile(token -> token.getType() != InternalPlistLexer.EOF)
            .filter(
                token ->
                    token.getType() != InternalPlistLexer.RULE_SPACE
                        && token.getType() != InternalPlistLexer.RULE_COMMENT)
            .map(token -> token.getText())
            .toList();

    Source source = new Source(text);
    assertEquals(
        generated,
        PlistScanner.scan(source, new Faults(), ParsedBlocks.NONE, new HashMap<>()).stream()
            .map(token -> source.text(token.span()))
            .toList());
  }
}
