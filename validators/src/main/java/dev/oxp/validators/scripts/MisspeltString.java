package dev.oxp.validators.scripts;

import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.schema.SimpleType;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Comparison;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.text.ExpandedText;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mozilla.javascript.ast.ElementGet;
import org.mozilla.javascript.ast.ObjectProperty;
import org.mozilla.javascript.ast.StringLiteral;

@RulePage(
    summary =
        "A name stands once in a pack, and is one slip away from a name that stands elsewhere in"
            + " it.",
    why =
        """
        Scripts and plists are tied together by names that only the author knows the meaning of: a stage of a
        mission, a key of a table, a kind of cargo. This rule knows only that the name is used nowhere else, and
        that it differs from another by swapped letters or by a letter lost or doubled inside a word. Prose, and
        names that start with a capital as places and people do, are left alone.
        """,
    wrong =
        """
        //- Config/script.js
        "use strict";
        this.name = "Tug";
        this.$pay = function (prices) { return prices[this.$kind]; };
        this.$order = ["salvage_job", "towing_job"];
        this.startUp = function () { this.$kind = "salvgae_job"; };
        """,
    right =
        """
        //- Config/script.js
        "use strict";
        this.name = "Tug";
        this.$pay = function (prices) { return prices[this.$kind]; };
        this.$order = ["salvage_job", "towing_job"];
        this.startUp = function () { this.$kind = "salvage_job"; };
        """)
public final class MisspeltString implements Rule {
  private static final Pattern PLAIN_WORD = Pattern.compile("[A-Za-z][a-z]*\\.?");
  private static final Pattern PROPER_NOUN = Pattern.compile("[A-Z][a-z]+");

  @Override
  public boolean isFallback() {
    return true;
  }

  @Override
  public void checkFile(FileCheck file) {
    KnownWords words = KnownWords.of(file);
    for (Text text : texts(file, word -> words.count(word) == 1 && isAName(word)).toList()) {
      String name = text.getValue();
      words
          .slips(name)
          .filter(other -> words.count(other) > 0 && isTheOddOne(file, words, name, other))
          .findFirst()
          .filter(unused -> !isJudgedElsewhere(file, text))
          .ifPresent(
              meant ->
                  file.warning(
                          text.span(), Wording.code(name) + " stands nowhere else in this pack.")
                      .suggest(text, Optional.of(meant)));
    }
  }

  private static Stream<Text> texts(FileCheck file, Predicate<String> isLone) {
    if (file.file().isScript()) {
      Script script = Script.of(file.file());
      return script
          .nodes(StringLiteral.class)
          .filter(
              literal ->
                  !(literal.getParent() instanceof ElementGet)
                      && !(literal.getParent() instanceof ObjectProperty field
                          && field.getKey().equals(literal)))
          .filter(literal -> isLone.test(literal.getValue()))
          .map(literal -> Ast.text(literal, script.source()));
    }
    // In a plist, a plain word is most often for the player to read.
    return file.plist().root().stream()
        .filter(unused -> file.file().isPlist() && !file.file().isAi())
        .flatMap(ExpandedText::strings)
        .filter(
            text -> isLone.test(text.getValue()) && !PLAIN_WORD.matcher(text.getValue()).matches());
  }

  private static boolean isAName(String word) {
    return word.length() >= 6 && !PROPER_NOUN.matcher(word).matches();
  }

  /** Of two lone strings that are alike, only one gets the message. */
  private static boolean isTheOddOne(FileCheck file, KnownWords words, String name, String other) {
    boolean isOnlyAString =
        file.scripts().naming(other).anyMatch(script -> script.strings().contains(other));
    boolean isCompared =
        file.scripts()
            .naming(other)
            .flatMap(script -> script.comparisons().stream())
            .flatMap(Comparison::bothWays)
            .anyMatch(
                test ->
                    test.right() instanceof StringLiteral word && word.getValue().equals(other));
    if (words.count(other) > 1 || isCompared) {
      return words.count(other) > 1;
    }
    return (file.file().isScript() != isOnlyAString
        ? file.file().isScript()
        : name.compareTo(other) > 0);
  }

  private static boolean isJudgedElsewhere(FileCheck file, Text text) {
    Span span = text.span();
    return Stream.concat(
                file.binding().slots().stream()
                    .filter(slot -> slot.type() != SimpleType.STRING || file.file().isScript()),
                file.binding().misfits().stream())
            .anyMatch(slot -> span.contains(slot.value().span()))
        || file.references().stream().anyMatch(reference -> span.contains(reference.span()))
        || file.names().in(file.file()).stream()
            .anyMatch(site -> site.span().equals(span) && site.kind().values().isEmpty());
  }
}
