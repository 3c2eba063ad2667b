package dev.oxp.gamelink.blame;

import dev.oxp.gamelink.blame.Suspects.File;
import dev.oxp.gamelink.log.LogFault;
import dev.oxp.gamelink.log.SearchStep;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.scripts.Use;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Traces a fault in one of the game's own scripts to the pack that took away what it needs. */
record GameScriptFaults(Suspects suspects, ShipSearch ships, LogFault fault) {
  private static final Pattern STRING = Pattern.compile("\"([^\"]+)\"");
  private static final Pattern MEMBER = Pattern.compile("(?<=\\.)[\\w$]+");
  private static final Pattern SCRIPT_INFO = Pattern.compile("scriptInfo\\.([\\w$]+)");

  Trace trace(String logged) {
    String expression = fault.clue("absent").or(() -> fault.clue("callee")).orElse("");
    return lostRole(expression)
        .or(() -> changedMember(logged.replaceFirst(" \\S+$", ""), expression))
        .or(() -> scriptInfo(expression))
        .noting("It was thrown in the game's own script, most likely because of this.");
  }

  /** Adding a ship gives null when no ship has the role. */
  private Trace lostRole(String expression) {
    String advice = "Keep each of the game's roles on some ship, since its scripts count on them.";
    List<String> named =
        STRING.matcher(expression).results().map(string -> string.group(1)).toList();
    if (!named.isEmpty()) {
      return ships.takersOf(named.get(0)).advising(advice);
    }
    boolean mayBeOfShips =
        expression.matches("(?i).*(addShips|addGroup|spawn|launch).*")
            || (fault.text().contains("(oolite-populator ") && fault.clue("absent").isPresent());
    if (!mayBeOfShips) {
      return Trace.NONE;
    }
    return Trace.of(
            ships.lostRoles().stream()
                .flatMap(role -> ships.takersOf(role).places().stream())
                .toList())
        .noting(
            "The log does not say which role it lacked"
                + (suspects.isEveryPack()
                    ? "."
                    : ", and a pack that is not at hand may be to blame."))
        .advising(advice);
  }

  /** A pack may delete or replace a part of the game's script. */
  private Trace changedMember(String script, String expression) {
    List<String> members = MEMBER.matcher(expression).results().map(MatchResult::group).toList();
    if (members.isEmpty()) {
      return Trace.NONE;
    }
    String member = members.get(members.size() - 1);
    List<File> meddlers =
        suspects.scriptsWith(member).stream()
            .filter(
                each ->
                    each.file()
                        .text()
                        .contains(expression.startsWith("this." + member) ? script : "oolite-"))
            .toList();
    return Trace.of(
            meddlers.stream()
                .flatMap(
                    each ->
                        Script.of(each.file()).accesses(member).stream()
                            .filter(
                                access -> access.use() == Use.WRITE || access.use() == Use.DELETE)
                            .filter(access -> !Ast.isThis(access.target()))
                            .map(access -> Place.of(each.pack(), each.file(), access.span())))
                .toList())
        .advising(
            "Leave `" + member + "` as the game has it, or replace it with something of its kind.");
  }

  private Trace scriptInfo(String expression) {
    return SCRIPT_INFO
        .matcher(expression)
        .results()
        .findFirst()
        .map(key -> Trace.of(suspects.search(List.of(new SearchStep(key.group(1), "", "")))))
        .orElse(Trace.NONE)
        .advising(
            "Give this key of `script_info` a value of the kind that the game's script takes.");
  }
}
