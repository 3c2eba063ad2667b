// What the server sends, and what passes between the page and an editor.

export interface Position {
  line: number;
  character: number;
}

export interface Source {
  label: string;
  uri?: string;
  range?: { start: Position; end: Position };
}

export interface View {
  kind: string;
  key: string;
  title: string;
  /** A page that stands alone has this in its body instead. */
  html?: string;
  isBroken: boolean;
  notes: string[];
  others: { key: string; title: string }[];
  data: unknown;
  /** In base 64, or empty where the page has it already. */
  assets: Record<string, string>;
  sources: Source[];
}

/** What a view's script may use. */
export interface Context {
  root: HTMLElement;
  isLive: boolean;
  asset(id: string): Uint8Array<ArrayBuffer>;
  /** Adds to the view's notes, until the next update. */
  note(sentence: string): void;
  /** Sets controls, and has the view drawn again. */
  send(input: Record<string, unknown>): void;
  /** Asks the server something about the file that is shown. */
  request(method: string, params: object): Promise<unknown>;
}

/** A view's script. It lives for as long as its subject is shown. */
export interface Scene {
  /** Called after each change of the markup or the data. The root's elements are then all new. */
  update(data: unknown): void;
  dispose?(): void;
}

export type ToPage =
  | { type: "cursor"; uri: string; position?: Position; key?: string }
  | { type: "refresh" }
  | { type: "theme"; dark: boolean }
  | { type: "response"; id: number; result?: unknown; error?: string };

declare global {
  var acquireVsCodeApi: (() => { postMessage(message: unknown): void }) | undefined;
  var oxpHost: ((json: string) => void) | undefined;
}
