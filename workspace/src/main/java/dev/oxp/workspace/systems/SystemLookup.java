package dev.oxp.workspace.systems;

import dev.oxp.dsl.text.Glob;
import dev.oxp.galaxy.Galaxy;
import dev.oxp.galaxy.Seed;
import dev.oxp.galaxy.StarSystem;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the galaxies and planets that a user names. */
public final class SystemLookup {
  private static final Pattern GALAXY = Pattern.compile("(?:(\\p{XDigit}{12}):)?([1-8])");
  private static final Pattern ELSEWHERE = Pattern.compile("(\\p{XDigit}{12}:[1-8]|[^:]*):(.*)");
  private static final Pattern POINT = Pattern.compile("(-?\\d{1,6}) *, *(-?\\d{1,6})");
  private static final Pattern NTH = Pattern.compile("(.*)/(\\d{1,9})");

  private final Function<Seed, Galaxy> source;
  private final Map<Seed, Galaxy> galaxies = new HashMap<>();

  public SystemLookup(Function<Seed, Galaxy> source) {
    this.source = source;
  }

  public Galaxy galaxy(Seed seed) {
    return galaxies.computeIfAbsent(seed, source);
  }

  public Galaxy galaxy(String spec) {
    Matcher numbered = GALAXY.matcher(spec);
    if (numbered.matches()) {
      Seed first =
          numbered.group(1) == null ? Seed.STANDARD : Seed.parse(numbered.group(1)).orElseThrow();
      return galaxy(first.galaxyAfter(Integer.parseInt(numbered.group(2)) - 1));
    }
    String advice =
        spec.equals("0")
            ? "Galaxies count from 1 here: what pack files call galaxy 0 is galaxy 1."
            : "Give a number from 1 to 8, a seed of 12 hex digits, or SEED:N.";
    return galaxy(
        Seed.parse(spec)
            .orElseThrow(
                () -> new InvalidInputException("there is no galaxy `" + spec + "`. " + advice)));
  }

  public Stream<Galaxy> standardGalaxies() {
    return IntStream.range(0, Galaxy.COUNT)
        .mapToObj(index -> galaxy(Seed.STANDARD.galaxyAfter(index)));
  }

  public Planet planet(Galaxy galaxy, String spec) {
    Matcher elsewhere = ELSEWHERE.matcher(spec);
    if (elsewhere.matches()) {
      return planet(galaxy(elsewhere.group(1)), elsewhere.group(2));
    }
    return Seed.parse(spec)
        .map(seed -> seeded(galaxy, seed))
        .orElseGet(() -> new Planet(galaxy, system(galaxy, spec)));
  }

  /** Planets for a journey or a map, which must share a galaxy. */
  public List<Planet> together(Galaxy galaxy, List<String> specs) {
    List<Planet> planets = specs.stream().map(spec -> planet(galaxy, spec)).toList();
    for (Planet planet : planets) {
      Planet first = planets.get(0);
      if (!planet.galaxy().seed().equals(first.galaxy().seed())) {
        throw new InvalidInputException(
            "%s is in %s, but %s is in %s."
                .formatted(
                    first.system().name(),
                    GalaxyNames.name(first.galaxy()),
                    planet.system().name(),
                    GalaxyNames.name(planet.galaxy())));
      }
    }
    return planets;
  }

  /** The planet with a seed. An unknown seed gives the first system of a custom galaxy. */
  private Planet seeded(Galaxy near, Seed seed) {
    return Stream.concat(Stream.of(near), standardGalaxies())
        .flatMap(
            galaxy ->
                galaxy.systems().stream()
                    .filter(system -> system.seed().equals(seed))
                    .map(system -> new Planet(galaxy, system)))
        .findFirst()
        .orElseGet(() -> new Planet(galaxy(seed), galaxy(seed).system(0)));
  }

  private StarSystem system(Galaxy galaxy, String spec) {
    if (spec.matches("\\d+")) {
      if (spec.length() > 9 || Integer.parseInt(spec) >= Galaxy.SIZE) {
        throw new InvalidInputException(
            "there is no system " + spec + ". Systems count from 0 to 255.");
      }
      return galaxy.system(Integer.parseInt(spec));
    }
    Matcher point = POINT.matcher(spec);
    if (point.matches()) {
      return galaxy.nearest(Integer.parseInt(point.group(1)), Integer.parseInt(point.group(2)));
    }
    Matcher nth = NTH.matcher(spec);
    return nth.matches()
        ? matching(galaxy, nth.group(1), Integer.parseInt(nth.group(2)))
        : matching(galaxy, spec, 1);
  }

  private StarSystem matching(Galaxy galaxy, String pattern, int nth) {
    List<StarSystem> matches =
        galaxy.systems().stream().filter(system -> Glob.matches(pattern, system.name())).toList();
    if (matches.isEmpty()) {
      throw new InvalidInputException(
          "no system in %s matches `%s`. %s%s"
              .formatted(
                  GalaxyNames.name(galaxy),
                  pattern,
                  Suggestions.nearest(pattern, galaxy.systems().stream().map(StarSystem::name)),
                  otherGalaxy(pattern)));
    }
    if (nth < 1 || nth > matches.size()) {
      throw new InvalidInputException(
          "`%s` has no match %d in %s. Its matches count from 1 to %d."
              .formatted(pattern, nth, GalaxyNames.name(galaxy), matches.size()));
    }
    return matches.get(nth - 1);
  }

  private String otherGalaxy(String name) {
    return standardGalaxies()
        .filter(galaxy -> !galaxy.named(name).isEmpty())
        .findFirst()
        .map(galaxy -> " Another galaxy has it: " + GalaxyNames.spec(galaxy) + ":" + name)
        .orElse("");
  }
}
