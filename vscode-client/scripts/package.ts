// Gathers what the extension is made of in target/extension, and packs that into the VSIX.
import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";
import { cp, readdir, readFile, rm, writeFile } from "node:fs/promises";
import path from "node:path";
import { parseArgs } from "node:util";

const STAGE = "target/extension";
const OWN_FILES = ["package.json", "README.md", "languages", "syntaxes", "walkthrough"];

/** A release gives a Java runtime to carry, and the platform that it is for. */
async function main(): Promise<void> {
  const { jar, out, runtime, platform } = parseArgs({
    options: {
      jar: { type: "string", default: "../cli/target/oxp.jar" },
      out: { type: "string", default: "target/oxp-workbench.vsix" },
      runtime: { type: "string" },
      platform: { type: "string" },
    },
  }).values;
  await rm(STAGE, { recursive: true, force: true });
  await cp(jar, `${STAGE}/server/oxp.jar`).catch(() => {
    throw new Error(`${jar} cannot be read. Build it first, with mvn package.`);
  });
  for (const file of ["LICENSE", "THIRD-PARTY.md"]) await cp(`../${file}`, `${STAGE}/${file}`);
  if (runtime) await cp(runtime, `${STAGE}/runtime`, { recursive: true, dereference: true });
  for (const file of OWN_FILES) await cp(file, `${STAGE}/${file}`, { recursive: true });
  const { metafile } = await build({
    entryPoints: ["src/extension.ts"],
    outfile: `${STAGE}/extension.js`,
    bundle: true,
    platform: "node",
    target: "node20",
    external: ["vscode"],
    minify: true,
    keepNames: true,
    metafile: true,
  });
  await writeFile(`${STAGE}/NOTICES.txt`, await licencesOf(Object.keys(metafile.inputs)));
  await writeFile(`${STAGE}/.vscodeignore`, "");
  await createVSIX({
    cwd: path.resolve(STAGE),
    packagePath: path.resolve(out),
    target: platform,
    dependencies: false,
    allowMissingRepository: true,
  });
}

/** The libraries in the bundle ask that their licences go with them. */
async function licencesOf(inputs: string[]): Promise<string> {
  const libraries = inputs.flatMap(
    (input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? [],
  );
  let notices = "";
  for (const library of [...new Set(libraries)].sort()) {
    const licence = (await readdir(library)).find((name) => /^licen[cs]e/i.test(name));
    if (!licence) throw new Error(`${library} has no licence file.`);
    notices += `${path.basename(library)}\n\n${await readFile(`${library}/${licence}`, "utf8")}\n\n`;
  }
  return notices;
}

main().catch((error: unknown) => {
  console.error(String(error));
  process.exitCode = 1;
});
