package dev.oxp.migration.legacy;

import static dev.oxp.dsl.syntax.JavaScriptQuoting.quote;
import static java.util.stream.Collectors.joining;

import dev.oxp.dsl.text.Span;
import dev.oxp.migration.kind.FileChange;
import dev.oxp.migration.kind.ProposedRewrites;
import dev.oxp.migration.kind.Rewrite;
import dev.oxp.workspace.legacy.LegacyStatement;
import dev.oxp.workspace.packs.PackFile;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A script that is being written: what its functions need of it, and what stands in its way. */
final class NewScript {
  /** Something that cannot be translated. */
  record Obstacle(PackFile file, Span span, String reason) {}

  final PackFacts facts;

  /** All the legacy code that goes into it. */
  final List<LegacyStatement> source;

  /** Whether it is one legacy world script, which has a timer and is told the player's choice. */
  final boolean isWorldScript;

  private final String name;
  private final List<Obstacle> obstacles = new ArrayList<>();
  private final List<String> header = new ArrayList<>();
  private final List<String> last = new ArrayList<>();
  private final List<String> properties = new ArrayList<>();
  private final Map<String, String> members = new LinkedHashMap<>();
  private final List<List<String>> functions = new ArrayList<>();
  private final Map<String, List<String>> helpers = new LinkedHashMap<>();

  private boolean changesPlay;

  NewScript(String name, PackFacts facts, List<LegacyStatement> source, boolean isWorldScript) {
    this.name = name;
    this.facts = facts;
    this.source = source;
    this.isWorldScript = isWorldScript;
  }

  void addHeader(List<String> comments) {
    header.addAll(comments);
  }

  /** For code that runs at load, and so must follow all the functions. */
  void addLast(List<String> lines) {
    last.addAll(lines);
  }

  void addProperty(String key, String text) {
    properties.add("this.%s = %s;".formatted(key, quote(text)));
  }

  void add(List<String> function) {
    functions.add(function);
  }

  /** Declares a member, and gives the expression for it. */
  String member(String member, String initial) {
    members.putIfAbsent(member, initial);
    return "this." + member;
  }

  boolean hasMember(String member) {
    return members.containsKey(member);
  }

  /** Declares a function that goes at the end, and gives the expression for it. */
  String helper(String helper, String comment, String parameters, List<String> body) {
    List<String> lines = new ArrayList<>(comment.isEmpty() ? List.of() : Code.comment(comment));
    lines.addAll(Code.function(helper, parameters, body));
    helpers.putIfAbsent(helper, lines);
    return "this." + helper;
  }

  void obstruct(PackFile file, Span span, String reason) {
    obstacles.add(new Obstacle(file, span, reason));
  }

  /** Says that a run with the same seed is bound to differ. */
  void changePlay() {
    changesPlay = true;
  }

  /** A rewrite that creates some scripts. */
  static Rewrite rewrite(
      PackFile file, Span span, String title, List<FileChange> changes, List<NewScript> scripts) {
    return new Rewrite(
        title, Optional.of(file), span, changes, scripts.stream().anyMatch(it -> it.changesPlay));
  }

  boolean isWhole() {
    return obstacles.isEmpty();
  }

  /**
   * @param what the start of a sentence, such as "These actions stay as they are"
   */
  void listObstacles(String what, ProposedRewrites proposal) {
    obstacles.stream()
        .distinct()
        .forEach(it -> proposal.leave(it.file, it.span, what + ", since " + it.reason + "."));
  }

  String text() {
    List<String> head = new ArrayList<>(List.of("this.name = " + quote(name) + ";"));
    head.addAll(properties);
    List<List<String>> parts = new ArrayList<>(List.of(header, List.of("\"use strict\";"), head));
    parts.add(
        members.entrySet().stream()
            .map(member -> "this.%s = %s;".formatted(member.getKey(), member.getValue()))
            .toList());
    parts.addAll(functions);
    parts.addAll(helpers.values());
    parts.add(last);
    return parts.stream()
        .filter(part -> !part.isEmpty())
        .map(part -> String.join("\n", part) + "\n")
        .collect(joining("\n"));
  }
}
