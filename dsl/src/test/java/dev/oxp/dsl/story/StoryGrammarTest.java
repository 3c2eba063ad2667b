package dev.oxp.dsl.story;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.XtextStandaloneSetup;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.junit.jupiter.api.Test;

class StoryGrammarTest {
  @Test
  void xtextReadsTheSameRulesAndWords() throws IOException {
    Resource resource =
        new XtextStandaloneSetup()
            .createInjectorAndDoEMFRegistration()
            .getInstance(XtextResourceSet.class)
            .createResource(URI.createURI("Stories.xtext"));
    resource.load(new ByteArrayInputStream(StoryGrammar.text().getBytes(UTF_8)), null);
    assertEquals(List.of(), resource.getErrors());
    List<ParserRule> rules = GrammarUtil.allParserRules((Grammar) resource.getContents().get(0));
    assertEquals(
        Stream.of(Form.values()).map(Form::ruleName).toList(),
        rules.stream().map(ParserRule::getName).toList());
    for (ParserRule rule : rules) {
      assertEquals(
          GrammarUtil.containedKeywords(rule).stream()
              .map(Keyword::getValue)
              .filter(word -> !"{}".contains(word))
              .toList(),
          Form.named(rule.getName()).pattern().words().toList());
    }
  }
}
