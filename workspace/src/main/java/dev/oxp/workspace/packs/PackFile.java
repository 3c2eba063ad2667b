package dev.oxp.workspace.packs;

import com.google.common.base.Suppliers;
import dev.oxp.dsl.mission.MissionReader;
import dev.oxp.dsl.openstep.ParsedBlocks;
import dev.oxp.dsl.plist.Plist;
import dev.oxp.dsl.plist.PlistReader;
import dev.oxp.dsl.syntax.PlistKind;
import dev.oxp.dsl.text.DecodedText;
import dev.oxp.dsl.text.Source;
import dev.oxp.workspace.packs.Layout.KnownFile;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One version of one file. It is read and parsed when first needed, and the next snapshot keeps the
 * same object, with all that was worked out from it, unless the file has changed.
 */
public final class PackFile {
  /** Where the bytes come from. */
  interface Content {
    /** The bytes, of which no more than this many need be read. */
    byte[] read(int most) throws IOException;
  }

  private record Reading(Plist plist, Optional<String> failure) {}

  private record Decoding(
      Source source, DecodedText.Encoding encoding, boolean isUnicode, Optional<String> failure) {}

  private static final Plist NOTHING =
      new Plist(Plist.Format.OPENSTEP, Source.EMPTY, Optional.empty(), List.of(), List.of());

  private static final List<String> SHADER_EXTENSIONS =
      List.of(".vertex", ".vert", ".vs", ".fragment", ".frag", ".fs", ".glsl");

  /** Parsing takes a hundred times a text's size for a moment, so large files take turns. */
  private static final Object LARGE_PARSE = new Object();

  private static final int LARGE = 500_000;
  private static final AtomicLong VERSIONS = new AtomicLong();

  private final long version = VERSIONS.incrementAndGet();
  private final String path;
  private final String folded;
  private final Optional<String> folder;
  private final Optional<KnownFile> known;
  private final boolean isPlist;
  private final boolean isScript;
  private final boolean isCode;
  private final boolean isModel;
  private final boolean isShader;
  private final Object stamp;
  private final long size;
  private final Content content;
  private final Optional<String> excess;
  private final PackFile original;
  private final Map<String, PackFile> refusals = new ConcurrentHashMap<>(0);
  private final Supplier<Reading> reading = Suppliers.memoize(this::parse);
  private final Supplier<Decoding> decoding;
  private final Memo memo = new Memo();

  /** Set once it is parsed as OpenStep, so that its text is not read and kept a second time. */
  private volatile @Nullable String parsedText;

  /** Until this version is parsed, those of the one before. */
  private volatile ParsedBlocks blocks = ParsedBlocks.NONE;

  /** Makes a file. Its stamp is anything that differs whenever the content does. */
  PackFile(String path, Object stamp, long size, Content content) {
    this(path, stamp, size, content, Optional.empty(), null);
  }

  private PackFile(
      String path,
      Object stamp,
      long size,
      Content content,
      Optional<String> excess,
      @Nullable PackFile original) {
    this.size = size;
    this.excess = excess;
    this.original = original == null ? this : original;
    this.path = path;
    this.folded = Layout.fold(path);
    this.folder =
        path.contains("/") ? Layout.folder(path.substring(0, path.indexOf('/'))) : Optional.empty();
    this.known = Layout.known(path);
    this.isPlist = folded.endsWith(".plist");
    this.isScript = folded.endsWith(".js") || folded.endsWith(".es");
    this.isCode = isScript || isPlist || isMission();
    this.isModel = folded.endsWith(".dat") && isIn("Models");
    this.isShader = isIn("Shaders") && SHADER_EXTENSIONS.stream().anyMatch(folded::endsWith);
    this.stamp = stamp;
    this.content = content;
    // Models are most of the text in a large AddOns folder, and each is needed only briefly.
    this.decoding = isModel() ? new SoftCache<>(this::decode) : Suppliers.memoize(this::decode);
  }

  /** A number that no other file, and no other version of this one, has. */
  public long version() {
    return version;
  }

  /** Its path in the pack, with forward slashes. */
  public String path() {
    return path;
  }

  public String name() {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  /** The game's folder that it is in; empty in the root, or in any other. */
  public Optional<String> folder() {
    return folder;
  }

  public Optional<KnownFile> known() {
    return known;
  }

  /** Whether the game finds it as the plist of this name. */
  public boolean is(String knownName) {
    return known.isPresent() && known.get().name().equals(knownName);
  }

  public boolean isPlist() {
    return isPlist;
  }

  public boolean isScript() {
    return isScript;
  }

  public boolean isMission() {
    return folded.endsWith(Layout.MISSION_EXTENSION);
  }

  /** Whether it is a script, a plist or a mission. */
  public boolean isCode() {
    return isCode;
  }

  /** Whether {@code oxp test} runs it. The game never does. */
  public boolean isTest() {
    return folded.endsWith(".js") && path.equalsIgnoreCase(Layout.TESTS + "/" + name());
  }

  public boolean isModel() {
    return isModel;
  }

  /** By the extensions in common use; the game accepts any that a material names. */
  public boolean isShader() {
    return isShader;
  }

  /** Whether the game finds it when it looks in this folder, as it does a file in the root. */
  public boolean isIn(String gameFolder) {
    return !path.contains("/") || folder().equals(Optional.of(gameFolder));
  }

  /** Whether the game could read it: it ignores Info.plist, and every folder but its own. */
  public boolean isInReach() {
    return folder().isPresent() || (!path.contains("/") && !path.equals("Info.plist"));
  }

  /** All of it, without the size limit, so only for a file on disk. */
  public byte[] bytes() throws IOException {
    ReadTracker.note(this);
    return content.read(Integer.MAX_VALUE);
  }

  /** Its first bytes, at least this many if it has them; none if it cannot be read. */
  public byte[] head(int most) {
    ReadTracker.note(this);
    try {
      return content.read(most);
    } catch (IOException unreadable) {
      return new byte[0];
    }
  }

  public boolean isAi() {
    if (!isPlist() || known().isPresent()) {
      return false;
    }
    return path.contains("/")
        ? folder().equals(Optional.of("AIs"))
        : path.endsWith("AI.plist") || (text().contains("GLOBAL") && text().contains("ENTER"));
  }

  /** Its model. One that cannot be read has no value, no faults and a {@link #failure}. */
  public Plist plist() {
    return isScript() ? NOTHING : reading().plist;
  }

  /** The parts of {@link #plist} that outlive this version, where their text does. */
  public ParsedBlocks blocks() {
    reading();
    return blocks;
  }

  /** Why it cannot be read. An image or a sound is only opened, to find that out. */
  public Optional<String> failure() {
    if (isPlist() || isMission()) {
      return reading().failure;
    }
    if (isScript() || isModel() || isShader()) {
      return decoding().failure;
    }
    ReadTracker.note(this);
    try {
      content.read(0);
      return Optional.empty();
    } catch (IOException unreadable) {
      return Optional.of(IoErrors.of(unreadable));
    }
  }

  /** Its text, for searching; empty if it cannot be read. */
  public String text() {
    ReadTracker.note(this);
    String parsed = parsedText;
    return parsed != null ? parsed : decoding.get().source.text();
  }

  /** The text that positions in it count in; none for a file that is not checked. */
  public Source source() {
    return isScript() || isModel() || isShader()
        ? decoding().source
        : isPlist() || isMission() ? plist().source() : Source.EMPTY;
  }

  public DecodedText.Encoding encoding() {
    return decoding().encoding;
  }

  /** False if some bytes had to be guessed at, so that saving its text would change them. */
  public boolean isUnicode() {
    return decoding().isUnicode;
  }

  /** Something worked out from this file alone, once. */
  public <T> T derived(Class<T> type, Function<PackFile, T> derive) {
    ReadTracker.note(this);
    return memo.get(type, this, derive);
  }

  long size() {
    return size;
  }

  /** A copy that is not parsed, for a reason. The same reason gives the same object. */
  PackFile refused(String reason) {
    return refusals.computeIfAbsent(
        reason, unused -> new PackFile(path, stamp, size, content, Optional.of(reason), this));
  }

  PackFile original() {
    return original;
  }

  private byte[] read() throws IOException {
    if (excess.isPresent()) {
      throw new IOException(excess.get());
    }

    return content.read(Limits.LARGEST_FILE);
  }

  /** The file to keep in place of an earlier version: that one, if nothing has changed. */
  PackFile after(PackFile earlier) {
    if (isSameVersion(earlier)) {
      return earlier;
    }
    blocks = earlier.blocks;
    return this;
  }

  private boolean isSameVersion(PackFile other) {
    return stamp.equals(other.stamp);
  }

  private Reading reading() {
    ReadTracker.note(this);
    return reading.get();
  }

  private Decoding decoding() {
    ReadTracker.note(this);
    return decoding.get();
  }

  private Decoding decode() {
    try {
      DecodedText decoded = DecodedText.of(read());
      return new Decoding(
          new Source(decoded.text()),
          decoded.encoding(),
          decoded.foreign().isEmpty(),
          Optional.empty());
    } catch (IOException unreadable) {
      return new Decoding(
          Source.EMPTY, DecodedText.Encoding.PLAIN, true, Optional.of(IoErrors.of(unreadable)));
    }
  }

  private Reading parse() {
    String failure;
    try {
      byte[] bytes = read();
      synchronized (bytes.length > LARGE ? LARGE_PARSE : bytes) {
        if (isMission()) {
          return new Reading(MissionReader.read(bytes), Optional.empty());
        }
        PlistReader.Parsed parsed = PlistReader.read(bytes, kind(), blocks);
        blocks = parsed.blocks();
        if (parsed.plist().format() == Plist.Format.OPENSTEP) {
          parsedText = parsed.plist().source().text();
        }
        return new Reading(parsed.plist(), Optional.empty());
      }
    } catch (IOException e) {
      failure = IoErrors.of(e);
    } catch (RuntimeException | StackOverflowError e) {
      failure = "the plist reader failed, which is a bug in OXP Workbench (" + e + ")";
    }
    return new Reading(NOTHING, Optional.of(failure));
  }

  private PlistKind kind() {
    if (is("shipdata.plist") || is("shipdata-overrides.plist")) {
      return PlistKind.SHIPS;
    }
    if (is("characters.plist")) {
      return PlistKind.CHARACTERS;
    }
    return isAi() ? PlistKind.AI : PlistKind.PLAIN;
  }

  @Override
  public String toString() {
    return path;
  }
}
