// What ReplayPreview and ReplayData send.

export interface Frame {
  time: number;
  x: number;
  z: number;
  energy: number;
  state: string;
  isGone: boolean;
}

export interface ReplayShip {
  name: string;
  isCast: boolean;
  design: string;
  /** Empty for an opponent. */
  ai: string;
  hitsMade: number;
  hitsTaken: number;
  frames: Frame[];
}

export interface ReplayData {
  seed: number;
  seconds: number;
  summary: { verdict: string; fates: string; hits: number };
  ships: ReplayShip[];
  timeline: { time: number; ship: string; kind: string; text: string; count: number }[];
  eventsLeftOut: number;
}

export interface Remark {
  isError: boolean;
  text: string;
  place: string;
  source: number;
}

export interface Run {
  replays: ReplayData[];
  warnings: string[];
  remarks: Remark[];
}

export interface Showing {
  id: string;
  stamp: string;
  run?: Run;
}

/** Where the viewer is in a run. */
export interface Seat {
  replay: number;
  time: number;
  speed: number;
  isPlaying: boolean;
}
