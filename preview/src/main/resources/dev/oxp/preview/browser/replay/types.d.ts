// What ReplayPreview and ReplayData send.

export interface Frame {
  time: number;
  x: number;
  z: number;
  energy: number;
  state: string;
}

export interface ReplayShip {
  name: string;
  isCast: boolean;
  frames: Frame[];
}

export interface ReplayData {
  seed: number;
  seconds: number;
  ships: ReplayShip[];
  timeline: { time: number; ship: string; kind: string; text: string }[];
}

export interface Remark {
  isError: boolean;
  text: string;
  place: string;
  source: number;
}

export interface Run {
  replays: ReplayData[];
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
