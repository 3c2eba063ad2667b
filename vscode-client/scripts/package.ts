// Gathers what the extension is made of in target/extension, and packs that into the VSIX.
import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";
import { cp, readdir, readFile, rm, writeFile } from "node:fs/promises";
import path from "node:path";
import { parseArgs } from "node:util";
import { PLUGIN } from "../src/scripts/packScripts";

const STAGE = "target/extension";
const OWN_FILES = ["README.md", "icon.png", "languages", "syntaxes", "walkthrough"];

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
    entryPoints: {
      extension: "src/extension.ts",
      [`node_modules/${PLUGIN}/index`]: "src/scripts/typescriptPlugin.ts",
    },
    outdir: STAGE,
    bundle: true,
    platform: "node",
    target: "node20",
    external: ["vscode"],
    minify: true,
    keepNames: true,
    metafile: true,
  });
  await writeManifests();
  await writeFile(`${STAGE}/NOTICES.txt`, await licencesOf(Object.keys(metafile.inputs)));
  await writeFile(`${STAGE}/.vscodeignore`, "");
  await createVSIX({
    cwd: path.resolve(STAGE),
    packagePath: path.resolve(out),
    target: platform,
    dependencies: true,
    useYarn: false,
    allowMissingRepository: true,
  });
}

/** TypeScript loads a plug-in only from node_modules, which is packed only for a dependency. */
async function writeManifests(): Promise<void> {
  const manifest = JSON.parse(await readFile("package.json", "utf8")) as { version: string };
  const { version } = manifest;
  const packed = { ...manifest, dependencies: { [PLUGIN]: version }, devDependencies: {} };
  await writeFile(`${STAGE}/package.json`, JSON.stringify(packed, null, 2));
  await writeFile(
    `${STAGE}/node_modules/${PLUGIN}/package.json`,
    JSON.stringify({ name: PLUGIN, version }),
  );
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
