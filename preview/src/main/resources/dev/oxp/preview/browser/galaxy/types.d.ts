// The records of dev.oxp.preview.galaxy, as JSON. Distances and prices are in tenths.

/** The ID that it leads to, its length, and then its cost by each weight. */
export type Jump = [number, number, ...number[]];

export interface Star {
  name: string;
  x: number;
  y: number;
  jumps: Jump[];
}

export interface Plot {
  stars: Star[];
  isCrowded: boolean;
}

export interface Facts {
  bands: number[];
  government: string;
  economy: string;
  techLevel: number;
  population: number;
  productivity: number;
  radius: number;
  inhabitants: string;
  description: string;
}

export interface GalaxyDetails {
  spec: string;
  title: string;
  index: number;
  seed: string;
  plot: Plot;
  systems: Facts[];
}

export interface MapData {
  galaxies: { spec: string; names: string[] }[];
  weights: string[];
  markets: Record<
    string,
    { good: string; unit: string; least: number; mean: number; most: number }[]
  >;
  aboutPrices: string;
}

export interface Mark {
  galaxy: number;
  system: number;
  kind: "change" | "mission";
  text: string;
  settings: [string, string][];
  place: string;
  source: number;
}

export interface GalaxyData {
  mapData: MapData;
  galaxies: GalaxyDetails[];
  marks: Mark[];
  marked: number[];
  galaxy: string;
  selected: number;
}

export interface Draft {
  bytes: string;
  isSound: boolean;
  entries: { name: string; value: string | number | boolean; note: string }[];
  prices: number[];
  details: GalaxyDetails;
  docked: number;
}

export interface CommanderData {
  file: string;
  mapData: MapData;
  draft: Draft;
}

/** What is drawn on a chart's systems, which are given by ID; -1 is none. */
export interface Overlay {
  home: number;
  destination: number;
  selected: number;
  route: number[];
  /** More routes, which need not join up. */
  legs?: number[][];
  /** The longest jump. */
  range: number;
  hasLinks: boolean;
  bands?: number[];
  marks: { system: number; kind: string }[];
  /** With a search, the others are dimmed. */
  found?: number[];
}
