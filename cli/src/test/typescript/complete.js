// Prints what an editor offers at the ^ in a script, one name a line: complete.js PACK SCRIPT
"use strict";
const path = require("node:path");
const ts = require("typescript");

const [pack, script] = process.argv.slice(2).map((name) => path.resolve(name));
const settings = path.join(pack, "jsconfig.json");
const { config } = ts.readConfigFile(settings, ts.sys.readFile);
const project = ts.parseJsonConfigFileContent(config, ts.sys, pack, undefined, settings);

const service = ts.createLanguageService({
  getCompilationSettings: () => project.options,
  getCurrentDirectory: () => pack,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getScriptFileNames: () => project.fileNames,
  getScriptSnapshot: (file) => {
    const text = ts.sys.readFile(file);
    return ts.ScriptSnapshot.fromString(file.endsWith(".js") ? text.replace("^", "") : text);
  },
  getScriptVersion: () => "1",
  fileExists: ts.sys.fileExists,
  readFile: ts.sys.readFile,
});

const offered = service.getCompletionsAtPosition(script, ts.sys.readFile(script).indexOf("^"), {});
for (const entry of offered?.entries ?? []) {
  // In JavaScript, every other word of the file is offered too, as a "warning".
  if (entry.kind !== ts.ScriptElementKind.warning) {
    console.log(entry.name);
  }
}
