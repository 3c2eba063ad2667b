import assert from "node:assert/strict";
import { workbenchSuite } from "./suite";

const test = workbenchSuite();

const XML = `<?xml version="1.0" encoding="UTF-8"?>
<plist version="1.0">
<dict>
	<!-- A greeting. -->
	<key>tug_hail</key>
	<string>Welcome to %H &amp; mind the tug.</string>
</dict>
</plist>
`;
const app = { "App/Info.plist": XML, "App/Config/Options.plist": "{ a = b }", "App/main.js": "" };

test("another kind of project is left alone", { files: app }, async ({ ui }) => {
  await ui.open("Info.plist");
  // The answer shows that the extension is running, and has seen the file.
  await ui.run("OXP: Check Pack");
  await ui.message("No Oolite pack is open").waitFor();
  await ui.expectLanguage("XML");
  assert.equal(await ui.statusItem("Oolite").count(), 0);
});

const mixed = {
  examples: { tug: "salvage-tug.oxp" },
  files: {
    ...app,
    "tug/Config/descriptions.plist": XML,
    "tug/Shaders/glow.fs": "void main() { gl_FragColor = vec4(1.0); }",
    ".vscode/settings.json": '{ "files.associations": { "characters.plist": "ini" } }',
  },
};

test("only a pack's files get our languages, unless the user chose", mixed, async ({ ui }) => {
  const languages = {
    "Info.plist": "XML",
    "Options.plist": "Plain Text",
    "characters.plist": "Ini",
    "glow.fs": "Oolite Shader",
    "manifest.plist": "Oolite Property List",
    "descriptions.plist": "Oolite Property List",
  };
  await ui.statusItem(/Oolite \d/).waitFor();
  // By the second round, the server has answered for every file.
  for (const [file, language] of [...Object.entries(languages), ...Object.entries(languages)]) {
    await ui.open(file);
    await ui.expectLanguage(language);
  }
  await ui.goTo(5, 2);
  await ui.press("Control+/");
  await ui.expectText(/<!-- <key>tug_hail<\/key> -->/);
  await ui.press("Control+z");

  await ui.run("Change Language Mode");
  await ui.page.getByPlaceholder("Select Language Mode").fill("xml");
  await ui.pick("(xml)");
  await ui.expectLanguage("XML");
  await ui.run("OXP: Restart Language Server");
  await ui.run("OXP: Check Pack");
  await ui.message("tug has").waitFor();
  await ui.expectLanguage("XML");
});
