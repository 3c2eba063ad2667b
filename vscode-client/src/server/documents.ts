import type { TextDocument } from "vscode";
import {
  DocumentFormattingRequest,
  DocumentRangeFormattingRequest,
  FoldingRangeRequest,
  SelectionRangeRequest,
  SemanticTokensRegistrationType,
  type DynamicFeature,
  type LanguageClient,
  type Middleware,
  type StaticFeature,
} from "vscode-languageclient/node";
import { LANGUAGES, MISSION, PLIST } from "../files/languages";
import { isPackScript, type ServerReach } from "../scripts/packScripts";

const onDisk = (language: string) => ({ scheme: "file", language });

/** The files that are sent to the server. It ignores those outside a pack. */
export const SYNCED = [
  ...LANGUAGES.map(onDisk),
  ...["**/*.plist", "**/*.js", "**/*.dat", "**/oxp.json"].map((pattern) => ({
    scheme: "file",
    pattern,
  })),
];

/** Keeps our answers out of the files that another extension answers for, or both would show. */
export function withoutDoubles(reach: () => ServerReach): Middleware {
  const isTool = ({ fileName }: TextDocument) =>
    /\.js$/i.test(fileName) && !isPackScript(fileName, reach());
  return {
    provideCompletionItem: (document, position, context, token, next) =>
      isTool(document) ? undefined : next(document, position, context, token),
    provideSignatureHelp: (document, position, context, token, next) =>
      isTool(document) ? undefined : next(document, position, context, token),
    provideHover: (document, position, token, next) =>
      isTool(document) ? undefined : next(document, position, token),
    // TypeScript outlines in the server that is not told of our packs.
    provideDocumentSymbols: (document, token, next) =>
      [PLIST, MISSION].includes(document.languageId) || isPackScript(document.fileName)
        ? next(document, token)
        : undefined,
  };
}

/** Asks for the code lenses that open a preview. */
export const PREVIEWS: StaticFeature = {
  fillClientCapabilities: (capabilities) => {
    capabilities.experimental = { oxpPreview: true };
  },
  getState: () => ({ kind: "static" }),
  clear: () => undefined,
  initialize: () => undefined,
};

/**
 * Limits to our own languages the features that should have one provider for a file. With a second
 * formatter for scripts, say, VS Code would ask which to use.
 */
export function ownLanguagesOnly(client: LanguageClient): StaticFeature {
  return {
    fillClientCapabilities: () => undefined,
    getState: () => ({ kind: "static" }),
    clear: () => undefined,
    initialize(capabilities) {
      const features: Pick<DynamicFeature<unknown>, "clear" | "initialize">[] = [
        client.getFeature(DocumentFormattingRequest.method),
        client.getFeature(DocumentRangeFormattingRequest.method),
        client.getFeature(FoldingRangeRequest.method),
        client.getFeature(SelectionRangeRequest.method),
        client.getFeature(SemanticTokensRegistrationType.method),
      ];
      for (const feature of features) {
        feature.clear();
        feature.initialize(capabilities, [PLIST, MISSION].map(onDisk));
      }
    },
  };
}
