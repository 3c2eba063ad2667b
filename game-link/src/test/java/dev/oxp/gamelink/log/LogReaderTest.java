package dev.oxp.gamelink.log;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oxp.gamelink.Logs;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class LogReaderTest {
  private static final String LOG = Logs.text("ordinary");
  private static final String THROWN =
      "10:00:00.000 [script.javaScript.exception.notDefined]: ***** JavaScript exception"
          + " (Fähre 1.0): ReferenceError: %s is not defined\n";

  private static List<String> summary(LogReader log) {
    return Stream.concat(
            log.game().packs().stream(),
            log.faults().stream()
                .map(f -> f.count() + " " + f.messageClass() + " " + f.advice() + f.path()))
        .toList();
  }

  @Test
  void itListsWhatWasLoadedAndCountsEachFaultOnce() throws IOException {
    LogReader log = Logs.read(LOG);
    assertEquals(Optional.of("1.92.1.7804-260318-088f9b3"), log.game().version());
    assertEquals(List.of("Ferry.oxp", "Old Tales.oxp"), log.game().packs());
    assertEquals(
        List.of("Ferry 1.2", "Ferry fares 1.2", "Ferry traffic 1.2", "old-tales"),
        log.game().scripts());
    assertEquals(List.of(3L), counts(log, "harbourMaster"));
    assertEquals(List.of(1L), counts(log, "ferry-typo"), "three messages tell of this one");
    assertEquals(List.of(), counts(log, "PNG"), "the game's own images are no pack's fault");
  }

  private static List<Long> counts(LogReader log, String words) {
    return log.faults().stream()
        .filter(f -> f.text().contains(words))
        .map(LogFault::count)
        .toList();
  }

  @Test
  void aShipsAddressAndPositionDoNotMakeAnotherFault() throws IOException {
    String line =
        "10:00:00.000 [ai.invalid.notAStation]: Attempt to use station AI method \"launchShuttle\""
            + " on non-station <ShipEntity 0x55%1$d0a>{\"Tug\" position: (%1$d, 0, 0) status:"
            + " X}.\n";
    assertEquals(List.of(2L), counts(Logs.read(line.formatted(1) + line.formatted(2)), "Tug"));
  }

  @Test
  void eachFaultIsToldOnceAsSoonAsItIsComplete() {
    List<String> told = new ArrayList<>();
    LogReader log = new LogReader(fault -> told.add(fault.clue("free").orElseThrow()));
    log.accept(THROWN.formatted("a"));
    assertEquals(List.of(), told);
    log.flush();
    assertEquals(List.of("a"), told);
    Stream.of("a", "b").map(THROWN::formatted).forEach(log::accept);
    log.flush();
    assertEquals(List.of("a", "b"), told);
    assertEquals(2, log.faults().get(0).count());
  }

  static Stream<Named<UnaryOperator<String>>> changes() {
    return Stream.of(
        Named.of("CRLF", text -> text.replace("\n", "\r\n")),
        Named.of("CR", text -> text.replace("\n", "\r")),
        Named.of(
            "Windows paths",
            text ->
                Pattern.compile("/games/Oolite/.*")
                    .matcher(text)
                    .replaceAll(
                        path -> "C:" + path.group().replace("/", "\\\\").replace("$", "\\$"))),
        Named.of("relative paths", text -> text.replace("/games/Oolite/AddOns", "../AddOns")),
        Named.of("no times", text -> text.replaceAll("(?m)^[\\d:.]{12} ", "")),
        Named.of("no indentation", text -> text.replaceAll("(?m)^ +", "")),
        Named.of("quoted", text -> "Ann wrote:\n" + text.replaceAll("(?m)^", "> > ")),
        Named.of("BBCode", text -> "Help!\n[code]" + text.strip() + "[/code]\nAny ideas?"),
        Named.of("no stars", text -> text.replace("***** ", "")),
        Named.of("hard spaces", text -> text.replace(" ", "\u00A0")),
        Named.of("curly quotes", text -> text.replaceAll("\"([^\"\n]*)\"", "“$1”")),
        Named.of(
            "HTML",
            text ->
                text.replace("<", "&lt;")
                    .replace(">", "&gt;")
                    .replace("\"", "&quot;")
                    .replace("\n", "<br>\n")),
        Named.of("joined lines", text -> text.replaceAll("\n(?=\\d\\d:\\d\\d:)", " ")),
        Named.of(
            "wrapped",
            text -> text.replaceAll("(?m)^(.*JavaScript exc.*: \\S+) (is .*)$", "$1\n$2")));
  }

  @ParameterizedTest
  @MethodSource("changes")
  void aChangedCopyReadsTheSame(UnaryOperator<String> change) throws IOException {
    assertEquals(summary(Logs.read(LOG)), summary(Logs.read(change.apply(LOG))));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16LE,false",
    "UTF-16BE,true",
    "UTF-16BE,false",
    "windows-1252,false"
  })
  void anyEncodingIsRead(String charset, boolean isMarked) throws IOException {
    String text = (isMarked ? "\uFEFF" : "") + THROWN.formatted("a");
    LogFault fault = Logs.read(text.getBytes(Charset.forName(charset))).faults().get(0);
    assertEquals(Optional.of("Fähre 1.0"), fault.clue("script"));
  }

  @Test
  void aLogThatIsCutShortKeepsTheFaultsBeforeTheCut() throws IOException {
    List<String> whole = Logs.read(LOG).faults().stream().map(LogFault::text).toList();
    for (int end = 200; end < LOG.length(); end += 37) {
      List<String> part =
          Logs.read(LOG.substring(0, end)).faults().stream().map(LogFault::text).toList();
      int complete = Math.max(0, part.size() - 1);
      assertEquals(whole.subList(0, complete), part.subList(0, complete));
    }
  }

  @Test
  void faultsBeyondTheLimitAreCountedAndNotKept() {
    LogReader log = new LogReader();
    for (int i = 0; i < LogReader.MOST_FAULTS + 7; i++) {
      log.accept(THROWN.formatted("v" + i));
    }
    log.flush();
    assertEquals(LogReader.MOST_FAULTS, log.faults().size());
    assertEquals(7, log.omitted());
  }

  @ParameterizedTest
  @CsvSource({"'',not a log", "'{ a = b; }',not a log", "'PK\3\4x',an archive"})
  void whatIsNoLogIsRefused(String text, String words) {
    IOException refusal = assertThrows(IOException.class, () -> Logs.read(text));
    assertTrue(String.valueOf(refusal.getMessage()).contains(words), refusal.getMessage());
  }

  @Test
  void anEndlessStreamThatIsNoLogIsRefusedAtItsStart() {
    long[] given = {0};
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            given[0]++;
            return 'x';
          }

          @Override
          public int read(byte[] into, int from, int count) {
            Arrays.fill(into, from, from + count, (byte) 'x');
            given[0] += count;
            return count;
          }
        };
    assertThrows(IOException.class, () -> LogFile.read(endless));
    assertTrue(given[0] < 2 * LogFile.LONGEST_PREAMBLE);
  }

  @Test
  void theTableUsesOnlyTheCluesThatItsPatternsFind() {
    for (MessageKind kind : MessageKind.ALL) {
      List<String> used = MessagePattern.parse(kind.steps() + kind.advice()).clues();
      assertTrue(kind.pattern().clues().containsAll(used), kind.toString());
      assertEquals(kind.severity().isEmpty(), kind.advice().isEmpty(), kind.toString());
    }
  }
}
