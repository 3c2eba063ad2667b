package dev.oxp.dsl.mission;

import dev.oxp.dsl.mission.parser.antlr.MissionsAntlrTokenFileProvider;
import dev.oxp.dsl.mission.parser.antlr.internal.InternalMissionsParser;
import dev.oxp.dsl.mission.services.MissionsGrammarAccess;
import dev.oxp.dsl.model.MissionFile;
import dev.oxp.dsl.syntax.BareParser;
import java.util.List;

/** The parser that Xtext generates from Missions.xtext, loaded when the first mission is read. */
final class MissionGrammar {
  private static final MissionsGrammarAccess RULES =
      BareParser.rules("dev.oxp.dsl.mission.Missions", MissionsGrammarAccess::new);
  private static final BareParser PARSER =
      new BareParser(
          new MissionsAntlrTokenFileProvider(),
          stream -> new InternalMissionsParser(stream, RULES));

  private MissionGrammar() {}

  /** Parses tokens that {@link TokenRepair} has put in order. */
  static MissionFile parse(List<MissionToken> tokens) {
    return (MissionFile)
        PARSER.parse(
            tokens.stream()
                .map(token -> PARSER.token(token.type().terminal, token.value(), token.span()))
                .toList());
  }
}
