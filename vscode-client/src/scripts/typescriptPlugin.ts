// Runs inside TypeScript's server, which is behind VS Code's JavaScript support. In a pack's script
// it holds back what our server answers too. Formatting, folding and `// @ts-check` are left.
import type ts from "typescript";
import { isPackScript, type ServerReach } from "./packScripts";

/** The server that only reads syntax is never told this, so it goes by the folders on disk. */
let reach: ServerReach = {};

function isOurs(file: string): boolean {
  return isPackScript(file, reach);
}

/** Declarations that our server does not know: the test API's, and the author's own. */
function isExtraTyping(file: string): boolean {
  return file.endsWith(".d.ts") && !/\/(node_modules\/|oolite\.d\.ts$|lib\.[^/]*$)/.test(file);
}

function isLeftToTypeScript({ symbol }: ts.CompletionEntry): boolean {
  const files = (symbol?.declarations ?? []).map((each) => each.getSourceFile().fileName);
  return files.length > 0 && files.every(isExtraTyping);
}

function beside(service: ts.LanguageService): ts.LanguageService {
  const answersAt = (file: string, position: number) =>
    !isOurs(file) ||
    (service.getDefinitionAtPosition(file, position) ?? []).some(({ fileName }) =>
      isExtraTyping(fileName),
    );
  return {
    ...service,
    getCompletionsAtPosition(file, position, options, format) {
      if (!isOurs(file)) return service.getCompletionsAtPosition(file, position, options, format);
      const all = service.getCompletionsAtPosition(file, position, {
        ...options,
        includeSymbol: true,
        includeCompletionsForModuleExports: false,
      });
      const entries = (all?.entries ?? []).filter(isLeftToTypeScript);
      return all && { ...all, entries: entries.map((entry) => ({ ...entry, symbol: undefined })) };
    },
    getQuickInfoAtPosition: (file, position, ...rest) =>
      answersAt(file, position)
        ? service.getQuickInfoAtPosition(file, position, ...rest)
        : undefined,
    getSignatureHelpItems(file, position, options) {
      const help = service.getSignatureHelpItems(file, position, options);
      // The span starts after the bracket, where the function's name has ended.
      return help && answersAt(file, help.applicableSpan.start - 1) ? help : undefined;
    },
    getDefinitionAndBoundSpan: (file, position) =>
      answersAt(file, position) ? service.getDefinitionAndBoundSpan(file, position) : undefined,
    findReferences: (file, position) =>
      answersAt(file, position) ? service.findReferences(file, position) : undefined,
    getRenameInfo: (file, position, preferences: ts.UserPreferences) =>
      isOurs(file)
        ? { canRename: false, localizedErrorMessage: "Nothing here can be renamed." }
        : service.getRenameInfo(file, position, preferences),
    getNavigationTree(file) {
      const tree = service.getNavigationTree(file);
      return isOurs(file) ? { ...tree, childItems: [] } : tree;
    },
    // TypeScript rejects some syntax that the game takes, such as `for each`.
    getSyntacticDiagnostics: (file) => (isOurs(file) ? [] : service.getSyntacticDiagnostics(file)),
    // Unused names are still faded. The other hints lead to syntax that the game lacks.
    getSuggestionDiagnostics(file) {
      const hints = service.getSuggestionDiagnostics(file);
      return isOurs(file) ? hints.filter((hint) => hint.reportsUnnecessary) : hints;
    },
  };
}

export = (): ts.server.PluginModule => ({
  create(project) {
    reach = { ...reach, ...(project.config as ServerReach) };
    return beside(project.languageService);
  },
  onConfigurationChanged(config: ServerReach) {
    reach = config;
  },
});
