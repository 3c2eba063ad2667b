import { NotificationType, NotificationType0, RequestType } from "vscode-languageclient/node";

/** The settings that the server and the commands share. */
export interface GameOptions {
  readonly game: string;
  readonly dependencies: readonly string[];
}

export interface Pack {
  readonly uri: string;
  readonly name: string;
}

export interface Status {
  readonly game: string;
  readonly gameFolder?: string;
  readonly packs: readonly Pack[];
}

export interface OpenedLog {
  readonly uri: string;
  readonly faults: number;
}

export const OpenLogRequest = "oxp/openLog";
export const CloseLogNotification = new NotificationType0("oxp/closeLog");
export const PackRequest = new RequestType<{ uri: string }, Pack | null, void>("oxp/pack");
export const PreviewPageRequest = "oxp/previewPage";
export const FilesChangedNotification = new NotificationType0("oxp/filesChanged");
export const StatusNotification = new NotificationType<Status>("oxp/status");
