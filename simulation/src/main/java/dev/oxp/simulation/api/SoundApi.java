package dev.oxp.simulation.api;

import dev.oxp.dsl.text.Wording;
import dev.oxp.simulation.geometry.Vec;
import dev.oxp.simulation.host.ApiBindings;
import dev.oxp.simulation.host.Args;
import dev.oxp.simulation.host.Peer;
import dev.oxp.simulation.journal.Journal;
import dev.oxp.simulation.world.World;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.symbols.Symbols;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;

/** Sounds and music. Each playing is a line of the journal, and lasts as long as its file. */
final class SoundApi {
  private static final int MOST_REPEATS = 100;

  /** For a file that is not at hand, or is not Ogg Vorbis. */
  private static final double USUAL_SECONDS = 1;

  private static final class Sound extends Peer {
    final String name;
    final double seconds;

    Sound(String name, double seconds) {
      this.name = name;
      this.seconds = seconds;
    }

    @Override
    public String apiClass() {
      return "Sound";
    }
  }

  private static final class Source extends Peer {
    Optional<Sound> sound = Optional.empty();
    boolean loops;
    int repeats = 1;
    double endsAt;
    double volume = 1;
    Vec position = Vec.ZERO;
    boolean isPositional;

    @Override
    public String apiClass() {
      return "SoundSource";
    }
  }

  private record Length(double seconds) {}

  private final World world;

  private SoundApi(World world) {
    this.world = world;
  }

  static void bind(ApiBindings bindings, World world) {
    new SoundApi(world).bind(bindings);
  }

  private void bind(ApiBindings bindings) {
    var sound = bindings.of("Sound", Sound.class);
    sound.get("name", self -> self.name);
    sound.get("toString", self -> "[Sound \"" + self.name + "\"]");
    var statics = bindings.statics("Sound");
    Source music = new Source();
    statics.method("load", args -> load(args.string(0), 0));
    statics.get("musicSoundSource", () -> music);
    statics.action(
        "playMusic",
        args -> {
          String name = args.string(0);
          music.volume = args.count() > 2 ? SetterRules.clamped(0, 1, args.real(2)) : 1;
          music.sound = file(Namespace.MUSIC, name);
          music.loops = args.flag(1);
          play(music, 0);
        });
    statics.action(
        "stopMusic",
        args -> {
          Optional<String> playing = music.sound.map(track -> track.name);
          if (args.count() == 0 || playing.equals(Optional.of(args.string(0)))) {
            music.endsAt = 0;
          }
        });
    bindings.statics("SoundSource").method("new", args -> new Source());
    sources(bindings.of("SoundSource", Source.class));
  }

  private void sources(ApiBindings.Binder<Source> source) {
    source.get("sound", self -> self.sound);
    source.set("sound", this::choose);
    source.get("loop", self -> self.loops);
    source.set("loop", (self, to) -> self.loops = to.flag(0));
    source.get("repeatCount", self -> self.repeats);
    // The game keeps it in a byte, so that -1 is 255.
    source.set(
        "repeatCount",
        (self, to) -> self.repeats = Math.max(1, Math.min(MOST_REPEATS, to.integer(0)) & 0xff));
    source.bind("volume", ApiBindings.Depth.KEPT, (self, args) -> self.volume);
    source.set("volume", (self, to) -> self.volume = SetterRules.clamped(0, 1, to.number(0)));
    source.bind("position", ApiBindings.Depth.KEPT, (self, args) -> self.position);
    source.set(
        "position",
        (self, to) -> {
          self.position = to.vector(0);
          self.isPositional |= !self.position.isZero();
        });
    source.bind("positional", ApiBindings.Depth.KEPT, (self, args) -> self.isPositional);
    source.set(
        "positional",
        (self, to) -> {
          self.isPositional = to.flag(0);
          self.position = self.isPositional ? self.position : Vec.ZERO;
        });
    source.get("isPlaying", this::isPlaying);
    source.get("toString", this::describe);
    source.action("play", (self, args) -> play(self, args.has(0) ? args.integer(0) : 0));
    source.action("stop", (self, args) -> self.endsAt = 0);
    source.action(
        "playSound",
        (self, args) -> {
          choose(self, args);
          play(self, args.has(1) ? args.integer(1) : 0);
        });
    source.action(
        "playOrRepeat",
        (self, args) -> {
          if (isPlaying(self)) {
            self.endsAt += self.sound.map(sound -> sound.seconds).orElse(0.0);
          } else {
            play(self, 0);
          }
        });
  }

  private String describe(Source source) {
    return "[SoundSource sound=%s, loop=%s, repeatCount=%d, %s]"
        .formatted(
            source.sound.map(sound -> sound.name).orElse("(null)"),
            source.loops ? "YES" : "NO",
            source.repeats,
            isPlaying(source) ? "playing" : "not playing");
  }

  private boolean isPlaying(Source source) {
    return world.time.clock.absolute() < source.endsAt;
  }

  private void choose(Source source, Args args) {
    source.sound =
        args.raw(0) instanceof CharSequence name
            ? load(name.toString(), 0)
            : args.optionalPeer(0, Sound.class);
    source.endsAt = 0;
  }

  private void play(Source source, int count) {
    if (count > 0) {
      source.repeats = Math.min(MOST_REPEATS, count);
    }
    source.sound.ifPresent(
        sound -> {
          source.endsAt =
              source.loops
                  ? Double.POSITIVE_INFINITY
                  : world.time.clock.absolute() + sound.seconds * source.repeats;
          world.write(Journal.Channel.SOUND, sound.name);
        });
  }

  /** A key of customsounds.plist leads to a file, to a choice of files, or to another key. */
  private Optional<Sound> load(String name, int depth) {
    if (!name.startsWith("[")) {
      return file(Namespace.SOUND, name);
    }
    List<String> choices = world.content.catalog.file("customsounds.plist").strings(name);
    if (choices.isEmpty() || depth > 8) {
      return Optional.of(new Sound(name, USUAL_SECONDS))
          .filter(unused -> world.events.exists(Namespace.CUSTOM_SOUND, name));
    }
    return load(choices.get(world.random().nextInt(choices.size())), depth + 1);
  }

  private Optional<Sound> file(Namespace folder, String name) {
    if (!world.events.exists(folder, name)) {
      world.faults().missing("the sound " + Wording.code(name));
      return Optional.empty();
    }
    return Optional.of(
        new Sound(
            name,
            Symbols.of(world.content.workspace)
                .file(folder, name)
                .map(file -> file.derived(Length.class, SoundApi::length).seconds)
                .orElse(USUAL_SECONDS)));
  }

  /** Ogg Vorbis has the sample rate in its first page, and the count of samples in its last. */
  private static Length length(PackFile file) {
    byte[] bytes = file.head(32 << 20);
    int last = new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf("OggS");
    ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    return new Length(
        last > 44 && last + 14 <= bytes.length && buffer.getInt(40) > 0
            ? (double) buffer.getLong(last + 6) / buffer.getInt(40)
            : USUAL_SECONDS);
  }
}
