// What ShipScene.java sends, where each field is explained.

export type Vector = [number, number, number];
export type Quaternion = [number, number, number, number];

export interface Place {
  body: number;
  position: Vector;
}

export interface Body {
  place: Place;
  orientation: Quaternion;
  spin: Quaternion;
  scale: number;
  mesh: string;
  runs: { first: number; count: number; material: number }[];
}

export interface Flasher {
  place: Place;
  colours: Vector[];
  size: number;
  frequency: number;
  phase: number;
  brightFraction: number;
}

export interface Exhaust {
  place: Place;
  size: Vector;
  colour: number[];
}

export interface Texture {
  name: string;
  asset: string;
  channel: number;
  repeatsS: boolean;
  repeatsT: boolean;
  isCube: boolean;
  minFilter: string;
  magFilter: string;
}

export interface Setting {
  type: "float" | "int" | "vec4" | "mat4";
  value: number[];
  binding: string;
  isClamped: boolean;
}

export interface Pass {
  program: number;
  vertex: string;
  fragment: string;
  textures: Texture[];
  uniforms: Record<string, Setting>;
}

export interface Sources {
  vertex: string;
  fragment: string;
}

export interface Stage {
  bodies: Body[];
  flashers: Flasher[];
  exhausts: Exhaust[];
  marks: { place: Place; group: string; label: string }[];
  materials: { passes: Pass[] }[];
  programs: Sources[];
}

/** One moment, as the camera sees it. */
export interface Frame {
  /** In seconds. */
  time: number;
  projection: DOMMatrix;
  /** From each body's own frame to the eye's. */
  views: DOMMatrix[];
  shows(name: string): boolean;
  slider(binding: string): number | undefined;
}
