// The API of `oxp test`, for editors. `oxp typings` wrote this file, and will replace it.

/** Declares a test, which starts in a new game, docked at Lave. Write the name out in quotes. */
declare function test(name: string, body: () => void): void;

/** Declares what is done before each test of this file, in that test's game. */
declare function beforeEach(body: () => void): void;

/** Runs another script of the Tests folder, once, so that this file has its functions and variables. */
declare function include(file: string): void;

/** Starts a check, which fails the test if it does not hold. */
declare function expect(actual: any): OxpChecks & { readonly not: OxpChecks };

interface OxpChecks {
  /** As with ===. */
  toBe(expected: any): void;
  /** Compares arrays, plain objects, vectors and quaternions by their parts. */
  toEqual(expected: any): void;
  /** An item of an array, or a part of a string. */
  toContain(expected: any): void;
  /** As with >. */
  toBeGreaterThan(bound: number): void;
  /** As with <. */
  toBeLessThan(bound: number): void;
  /** A number or a vector is the same to so many decimal places: 2, unless given. */
  toBeCloseTo(expected: number | Vector3D | number[], digits?: number): void;
  /** A string matches a regular expression, or has a text. */
  toMatch(pattern: RegExp | string): void;
  /** A function throws when it is called: anything, an error with such a message, or one of this type. */
  toThrow(expected?: string | RegExp | Function): void;
}

/** What the player does. A step that is not possible fails the test, and says why. */
declare var game: {
  /** Leaves the station. */
  launch(): void;
  /** Docks at a station, or at the main one, and reads the arrival report. */
  dock(station?: Entity): void;
  /** Launches if need be, and takes the quickest route to a system's witchpoint. Fuel is free. */
  goTo(system: string | number): void;
  /** Jumps to interstellar space. */
  misjump(): void;
  /** Jumps to the next galaxy, with or without a drive for it. */
  nextGalaxy(): void;
  /** Lets time pass, frame by frame: up to seven days. No ship thinks or steers meanwhile. */
  wait(seconds: number): void;
  /** Lets every ship's AI run around the player, who can be attacked and die: up to four hours. */
  fly(seconds: number, options?: OxpFlight): void;
  /** Saves at the main station, and loads that game. Every script starts afresh. */
  reload(): void;
  /** Saves at the main station, and plays on. `oxp test --saves DIR` writes the file, which the real game opens. */
  save(name?: string): { name: string; text: string };
  /** Opens a saved game from the Tests folder, or one that `save` gave. Every script starts afresh. */
  load(file: string | { name: string; text: string }): void;
  /** Opens an entry of the interfaces screen, by its title or a part of that. */
  open(title: string): void;
  /** Answers a mission screen with a choice's key or text, with text to type, or with the space bar. */
  choose(choice?: string): void;
  /** Returns the descriptions of the missions that the Bulletin Board offers here. */
  offers(): string[];
  /** Accepts a mission on the Bulletin Board, by its description or a part of that. */
  acceptMission(description: string): void;
  /** Hands a mission in. */
  completeMission(description: string): void;
  /** Gives a mission up. */
  terminateMission(description: string): void;
  /** Buys equipment, whatever the station's tech level. */
  buy(equipmentKey: string): void;
  /** Buys goods at the market, or with a negative number sells them. */
  trade(commodity: string, units: number): void;
  /** Goes to a ship or a wormhole, and targets it. */
  target(ship: Entity): void;
  /** Hits a ship for a tenth of its energy. */
  attack(ship: Entity): void;
  /** Has a ship turn hostile, and hit the player without damage. */
  attackedBy(ship: Entity): void;
  /** Shoots a ship down. */
  destroy(ship: Entity): void;
  /** Ejects in an escape pod, which is fitted if need be, and is brought to the main station. */
  eject(): void;
  /** Scoops cargo or a capsule. Any other ship ejects its crew first. */
  scoop(ship: Entity): void;
  /** Primes equipment, and activates it. */
  activate(equipmentKey: string): void;
  /** Primes equipment, and presses its mode key. */
  mode(equipmentKey: string): void;
  /** Returns the messages that BroadcastComms offers now. */
  transmissions(): string[];
  /** Sends one of them, by its text or a part of that. */
  transmit(message: string): void;
  /** Puts ships in space, lets them fly, and returns what happened. */
  encounter(settings: OxpEncounter): OxpOutcome;
  /** Runs an encounter with successive seeds, and returns the share for which the question holds. */
  odds(settings: OxpEncounter, runs: number, question: (result: OxpOutcome) => boolean): number;
  /** The mission screen, if one is up. Its choices are their texts. */
  readonly screen: { title: string; text: string; choices: string[] } | null;
  /** The console messages, comms messages and lines of arrival reports so far. */
  readonly messages: string[];
  /** The lines that missions have on the manifest screen. */
  readonly instructions: string[];
  /** The lines of the log so far. */
  readonly log: string[];
  /** The names of the sounds and music played so far. */
  readonly sounds: string[];
};

interface OxpFlight {
  /** What the player does about attackers. The default is "hold". */
  player?: "hold" | "flee" | "fight";
  /** Asked each second. It ends the flight. */
  until?: () => boolean;
}

interface OxpEncounter {
  /** The cast, by names of your choice. */
  ships: { [name: string]: OxpPart };
  /** How long it lasts, up to four hours. The default is 120. */
  seconds?: number;
  /** "witchpoint", "lane" (the default), "station", "planet", "sun", or a position. */
  at?: string | number[] | Vector3D;
  seed?: number;
  /** Asked each second. It ends the encounter. */
  until?: (ships: OxpOutcome["ships"]) => boolean;
  templates?: { [name: string]: OxpPart };
  tactics?: { [name: string]: any };
  conditions?: { [name: string]: (ship: Ship, target: Ship) => any };
}

interface OxpPart {
  /** A role, or a key of shipdata in square brackets. */
  ship?: string;
  /** An AI file in place of its own. */
  ai?: string;
  /** Makes it an opponent: "bystander", "trader", "pirates", "police", or a template's name. */
  like?: string;
  /** How many alike, up to 50. */
  count?: number;
  /** From the middle of the encounter. */
  position?: number[] | Vector3D;
  role?: string;
  bounty?: number;
  /** How many canisters it holds. */
  cargo?: number;
  faction?: string;
  /** The name of the ship whose party it joins. */
  leader?: string;
  /** The name of its first target. */
  target?: string;
  setUp?: (ship: Ship) => void;
  /** An opponent's "ally", "neutral", "dislike", "hate" or "enemy", for a name or a faction. */
  relations?: { [name: string]: string };
  /** The other settings of an opponent. */
  [setting: string]: any;
}

interface OxpOutcome {
  seed: number;
  seconds: number;
  ships: { [name: string]: OxpEnding };
  timeline: { time: number; ship: string; kind: string; text: string }[];
  /** For each of the pack's plists that ran. */
  ais: { [file: string]: { statesNeverEntered: string[]; handlersNeverRun: string[]; unhandled: string[] } };
}

interface OxpEnding {
  fate: "flying" | "destroyed" | "abandoned" | "docked" | "jumped" | "landed" | "scooped" | "removed";
  ai: string;
  state: string;
  /** Each state that it has been in. */
  states: string[];
  /** Each message that its plists handled. */
  messages: string[];
  position: number[];
  energy: number;
  cargo: number;
  bounty: number;
  /** How often it has hit others. */
  hits: number;
  stuck: boolean;
}
