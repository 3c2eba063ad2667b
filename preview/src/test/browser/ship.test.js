import assert from "node:assert/strict";
import zlib from "node:zlib";
import { eventually, pageSuite } from "./harness.js";

const test = pageSuite();
const SHIPS = "Config/shipdata.plist";

/** A square that faces aft, with its texture's top left corner up and to port. */
const PLATE = `NVERTS 4 NFACES 2
VERTEX  -10 10 0  10 10 0  10 -10 0  -10 -10 0
FACES
0 0 0  0 0 -1  3 0 1 2
0 0 0  0 0 -1  3 0 2 3
TEXTURES
skin 1 1  0 0  1 0  1 1
skin 1 1  0 0  1 1  0 1
END`;

/** Two pixels by two, each of four bytes. */
function png(...pixels) {
  const chunk = (type, data) => {
    const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
    bytes.writeUInt32BE(data.length);
    bytes.writeUInt32BE(zlib.crc32(bytes.subarray(4, -4)), bytes.length - 4);
    return bytes;
  };
  return Buffer.concat([
    Buffer.from("89504e470d0a1a0a", "hex"),
    chunk("IHDR", Buffer.from([0, 0, 0, 2, 0, 0, 0, 2, 8, 6, 0, 0, 0])),
    chunk(
      "IDAT",
      zlib.deflateSync(Buffer.from([0, pixels.slice(0, 2), 0, pixels.slice(2)].flat(2))),
    ),
    chunk("IEND", Buffer.alloc(0)),
  ]);
}

const VERTEX = `varying vec2 at;
void main(void) { at = gl_MultiTexCoord0.st; gl_Position = gl_ModelViewProjectionMatrix * gl_Vertex; }`;

function pack(material, { keys = "", ships = "", fragment = "" } = {}) {
  const files = {
    "Models/plate.dat": PLATE,
    "Textures/quarters.png": png([255, 0, 0, 255], [0, 255, 0, 255], [0, 0, 255, 0], [0, 0, 0, 0]),
    "Shaders/own.vertex": VERTEX,
    "Shaders/own.fragment": fragment,
    [SHIPS]: `{ plate = { model = "plate.dat"; materials = { skin = { ${material} }; }; ${keys} }; ${ships} }`,
  };
  return { files };
}

const QUARTERS = 'diffuse_map = { name = "quarters.png"; mag_filter = nearest; }; shininess = 0;';
const OWN = "vertex_shader = own; fragment_shader = own;";
const CORNERS = [
  [-0.3, 0.3],
  [0.3, 0.3],
  [-0.3, -0.3],
  [0.3, -0.3],
];

/** Opens the ship as seen from astern, in a small page that stands still. */
async function open(page, editor) {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.setViewportSize({ width: 420, height: 500 });
  await editor.open(SHIPS);
  await page.locator("#ship").press("2");
}

/** Names the colour at each point. The canvas's middle is 0, 0, and its top 0, 1. */
async function colours(page, points = CORNERS) {
  await page.locator("#ship[aria-busy=false]").waitFor();
  const pixels = await page.locator("#ship").evaluate((canvas, points) => {
    const { width, height } = canvas;
    const copy = new OffscreenCanvas(width, height).getContext("2d");
    copy.drawImage(canvas, 0, 0);
    return points.map(([x, y]) => [
      ...copy.getImageData((width + x * height) / 2, ((1 - y) * height) / 2, 1, 1).data,
    ]);
  }, points);
  return pixels
    .map((pixel) => ["red", "green", "blue"].filter((_, i) => pixel[i] > 90).join("+") || "dark")
    .join(" ");
}

const until = (page, wanted, points) =>
  eventually(async () => assert.equal(await colours(page, points), wanted));

const notes = (page) => page.locator("#notes").innerText();
const picture = async (page) => {
  await page.locator("#ship[aria-busy=false]").waitFor();
  return page.locator("#ship").evaluate((canvas) => canvas.toDataURL());
};

test("a ship's texture, turning and place", pack(QUARTERS), async ({ page, editor }) => {
  await open(page, editor);
  assert.equal(await colours(page), "red green blue dark");
  const astern = await picture(page);
  await page.mouse.move(20, 200);
  await page.mouse.down();
  await page.mouse.move(395, 200);
  await page.mouse.up();
  assert.equal(await colours(page), "dark dark dark dark", "a face has one side");
  for (let i = 0; i < 15; i++) await page.keyboard.press("ArrowLeft");
  assert.ok((await picture(page)) === astern, "the arrows turn it back");

  const edge = [[-0.9, 0.9]];
  assert.equal(await colours(page, edge), "dark");
  await page.getByRole("button", { name: "Zoom in" }).click();
  await page.mouse.move(200, 200);
  await page.mouse.wheel(0, -200);
  await until(page, "red", edge);
  await editor.edit(SHIPS, "mag_filter", "extract_channel = a; mag_filter");
  assert.equal(await colours(page, [...edge, [-0.9, -0.9]]), "red+green+blue dark");

  await editor.edit(SHIPS, "model =", 'half = ("; model =');
  assert.match(await notes(page), /last good view/);
  await page.locator("#ship").evaluate((canvas) => {
    window.loss = canvas.getContext("webgl2").getExtension("WEBGL_lose_context");
    window.loss.loseContext();
  });
  await page.locator(".frame.lost").waitFor();
  await page.evaluate(() => window.loss.restoreContext());
  await page.locator(".frame:not(.lost)").waitFor();
  assert.equal(await colours(page, edge), "red+green+blue");
});

const blinking = pack(
  `${OWN} textures = ({ name = "quarters.png"; mag_filter = nearest; }); ${QUARTERS}
   uniforms = { mask = { type = texture; value = 0; }; now = universalTime; heat = hullHeatLevel; };`,
  {
    fragment: `uniform sampler2D mask; uniform float now, heat; uniform float pace = 4;
varying vec2 at;
float side = step(0, sin(now * pace));
void main(void) {
  vec4 texture = texture2D(mask, at);
  gl_FragColor = texture.a * vec4(side, 1 - side, step(.9, heat), 1);
}`,
  },
);

test("a shader switches colour, or falls back", blinking, async ({ page, editor }) => {
  await open(page, editor);
  assert.equal(await colours(page), "red red dark dark");
  assert.equal(await notes(page), "");
  await page.getByLabel("hullHeatLevel").press("End");
  assert.equal(await colours(page), "red+blue red+blue dark dark");
  await page.getByLabel("hullHeatLevel").press("Home");
  await page.getByLabel("Animate").check();
  for (const wanted of ["green", "red"]) await until(page, wanted, [CORNERS[0]]);
  await page.getByLabel("Shaders").uncheck();
  assert.equal(await colours(page), "red green blue dark");
  await page.getByLabel("Shaders").check();

  await editor.open("Shaders/own.fragment");
  await editor.edit("Shaders/own.fragment", "texture2D(mask, at)", "noise4(at)");
  assert.equal(await colours(page), "red green blue dark");
  assert.match(
    await notes(page),
    /cannot take own.fragment, so the plain material .* Line 5: noise4/,
  );
});

const assembled = pack('diffuse_map = "";', {
  keys: `weapon_position_forward = "10 0 0";
    subentities = ("tile 0 0 -1 1 0 0 1", { type = flasher; position = (12, 0, 0); color = redColor; frequency = 0; });`,
  ships: `tile = { model = "plate.dat"; model_scale_factor = 0.6; materials = { skin = { ${QUARTERS} }; }; };`,
});

test("parts are placed, and lead to their text", assembled, async ({ page, editor }) => {
  await open(page, editor);
  assert.equal(await colours(page), "blue red dark green", "a quarter turn, clockwise from astern");
  const lamp = [[0.68, 0]];
  assert.match(await colours(page, lamp), /^red/);
  await page.getByLabel("Flashers").uncheck();
  await editor.edit(SHIPS, '"10 0 0"', '"-10 0 0"');
  assert.equal(await colours(page, lamp), "dark");

  await page.getByLabel("Weapons").check();
  await eventually(async () => {
    const mark = await page.locator("#marks .weapons circle").boundingBox();
    assert.ok(mark.x < 150, "port is on the left");
  });
  assert.equal(
    await editor.follow(page.locator(".parts").getByText("tile")),
    '"tile 0 0 -1 1 0 0 1"',
  );
  await page.locator("#marks .part").waitFor();
});

const TUG = { example: "salvage-tug.oxp" };

test(
  "the tug's page stands alone, and needs no WebGL for its figures",
  TUG,
  async ({ page, write }) => {
    await page.emulateMedia({ reducedMotion: "reduce" });
    await write(`${SHIPS}#salvage_tug`);
    assert.notEqual(await colours(page, [[-0.1, 0.05]]), "dark");
    assert.equal(await notes(page), "");
    await page.addInitScript(() => (HTMLCanvasElement.prototype.getContext = () => null));
    await page.reload();
    assert.match(await notes(page), /WebGL 2 is missing/);
    assert.match(
      await page.locator("#panel").innerText(),
      /From salvage_tug_template[^]*max_flight_speed\s+180/,
    );
  },
);
