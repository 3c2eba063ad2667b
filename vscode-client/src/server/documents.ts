import {
  DocumentFormattingRequest,
  DocumentRangeFormattingRequest,
  DocumentSymbolRequest,
  FoldingRangeRequest,
  SelectionRangeRequest,
  SemanticTokensRegistrationType,
  type DynamicFeature,
  type LanguageClient,
  type StaticFeature,
} from "vscode-languageclient/node";
import { LANGUAGES, MISSION, PLIST } from "../files/languages";

const onDisk = (language: string) => ({ scheme: "file", language });

/** The files that are sent to the server. It ignores those outside a pack. */
export const SYNCED = [
  ...LANGUAGES.map(onDisk),
  ...["**/*.plist", "**/*.js", "**/*.dat", "**/oxp.json"].map((pattern) => ({
    scheme: "file",
    pattern,
  })),
];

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
        client.getFeature(DocumentSymbolRequest.method),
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
