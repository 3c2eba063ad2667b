package dev.oxp.dsl.story;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The rules of Stories.xtext, with their comments. They are followed as they stand, since a
 * generated parser would reserve every keyword, and keep none of the comments.
 */
final class StoryGrammar {
  record Rule(String meaning, Syntax pattern, Optional<Form> block, boolean needsBlock) {}

  private static final Pattern RULE = Pattern.compile("/\\*\\* (.+?) \\*/\\s+(\\w+):([^;]+);");
  private static final Pattern BLOCK =
      Pattern.compile("(\\()?'\\{' lines\\+=(\\w+)\\* '}'(\\)\\?)?");
  private static final Pattern TOKEN = Pattern.compile("'[^']+'|\\w+(\\+?=)?|[()|?*+]");
  private static final Map<Form, Rule> RULES = read();

  private final Deque<String> tokens = new ArrayDeque<>();

  private StoryGrammar(String body) {
    TOKEN.matcher(body).results().map(MatchResult::group).forEach(tokens::add);
  }

  static Rule rule(Form form) {
    return requireNonNull(RULES.get(form), form.name());
  }

  static String text() {
    try {
      return Resources.toString(Resources.getResource(StoryGrammar.class, "Stories.xtext"), UTF_8);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  private static Map<Form, Rule> read() {
    Map<Form, Rule> rules = new EnumMap<>(Form.class);
    for (MatchResult rule : RULE.matcher(text()).results().toList()) {
      Matcher block = BLOCK.matcher(rule.group(3));
      boolean hasBlock = block.find();
      Optional<Form> lines = hasBlock ? Optional.of(Form.named(block.group(2))) : Optional.empty();
      boolean needsBlock = hasBlock && block.group(1) == null;
      Syntax pattern = new StoryGrammar(block.replaceAll("")).alternatives();
      rules.put(Form.named(rule.group(2)), new Rule(rule.group(1), pattern, lines, needsBlock));
    }
    return rules;
  }

  private Syntax alternatives() {
    List<Syntax> options = new ArrayList<>();
    do {
      options.add(sequence());
    } while (take("|"));
    return options.size() == 1 ? options.get(0) : new Syntax.Alternatives(List.copyOf(options));
  }

  private Syntax sequence() {
    List<Syntax> parts = new ArrayList<>();
    while (!tokens.isEmpty() && !"|)".contains(tokens.element())) {
      Syntax part = atom("");
      if (!tokens.isEmpty() && "?*+".contains(tokens.element())) {
        String mark = tokens.remove();
        part = new Syntax.Repetition(part, !mark.equals("+"), !mark.equals("?"));
      }
      parts.add(part);
    }
    return parts.size() == 1 ? parts.get(0) : new Syntax.Sequence(List.copyOf(parts));
  }

  private Syntax atom(String role) {
    String token = tokens.remove();
    if (token.endsWith("=")) {
      return atom(token.replaceAll("\\W", ""));
    } else if (token.equals("(")) {
      Syntax inner = alternatives();
      take(")");
      return inner;
    } else if (token.startsWith("'")) {
      return new Syntax.Word(token.substring(1, token.length() - 1));
    }
    return token.matches("[A-Z]+")
        ? new Syntax.Terminal(token)
        : new Syntax.Operand(role, Form.named(token));
  }

  private boolean take(String mark) {
    return mark.equals(tokens.peek()) && tokens.poll() != null;
  }
}
