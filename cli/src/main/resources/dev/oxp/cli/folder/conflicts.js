"use strict";
const byId = (id) => document.getElementById(id);
const { folder, packs, conflicts } = JSON.parse(byId("data").textContent);
const PAGE = 200;
const BOX = { width: 170, height: 22, column: 215, row: 30, letters: 24 };
let shown = PAGE;

/** Adds an element. A pack's text only ever becomes text. */
function add(parent, tag, text = "", attributes = {}) {
  const isDrawn = tag === "svg" || parent instanceof SVGElement;
  const element = isDrawn ? document.createElementNS("http://www.w3.org/2000/svg", tag) : document.createElement(tag);
  element.textContent = text;
  Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, value));
  return parent.appendChild(element);
}

const verdictOf = (conflict) => (conflict.harm.length ? "harmful" : conflict.verdict);

function fillChoices(id, everything, valuesOf) {
  const counts = new Map();
  conflicts.flatMap(valuesOf).forEach((value) => counts.set(value, (counts.get(value) ?? 0) + 1));
  const values = id === "pack" ? packs.map(({ pack }) => pack) : [...counts.keys()];
  add(byId(id), "option", everything, { value: "" });
  values.forEach((value) => add(byId(id), "option", `${value} (${counts.get(value) ?? 0})`, { value }));
}

function addRow(conflict) {
  const row = add(byId("rows"), "tr");
  add(row, "td", verdictOf(conflict), { class: verdictOf(conflict) });
  const what = add(row, "td");
  add(what, "small", conflict.kind);
  add(what, "div", [conflict.name, conflict.key].filter(Boolean).join(" / "));
  const sources = add(row, "td");
  conflict.harm.forEach((harm) => add(sources, "div", harm.replaceAll("`", ""), { class: "harmful" }));
  [...conflict.sources].reverse().forEach((source, place) => {
    const line = add(sources, "div", source.place, { class: conflict.winner && place > 0 ? "loser" : "" });
    if (place === 0) {
      add(line, "small", !conflict.winner ? " shares it with" : conflict.dependsOnOrder ? " wins by load order" : " wins");
    }
    if (source.value) add(line, "code", source.value);
  });
}

function showConflicts() {
  const words = byId("search").value.toLowerCase().split(/\s+/);
  const [verdict, kind, pack] = ["verdict", "kind", "pack"].map((id) => byId(id).value);
  const found = conflicts.filter(
    (conflict) =>
      (!verdict || verdictOf(conflict) === verdict) &&
      (!kind || conflict.kind === kind) &&
      (!pack || conflict.sources.some((source) => source.pack === pack)) &&
      words.every((word) => conflict.text.includes(word)),
  );
  byId("rows").replaceChildren();
  found.slice(0, shown).forEach(addRow);
  byId("count").textContent = `${found.length} of ${conflicts.length}. Load order is by name, as on Windows; elsewhere the winner may differ.`;
  byId("more").hidden = found.length <= shown;
  for (const part of byId("graph").querySelectorAll("g, path")) {
    const isChosen = part.packs.includes(pack);
    part.classList.toggle(part.tagName === "g" ? "chosen" : "faded", part.tagName === "g" ? isChosen : Boolean(pack) && !isChosen);
  }
}

/** Places each pack one column left of the furthest that it needs, and near those. */
function layOut(edges) {
  const nodes = new Map();
  function place(name) {
    if (!nodes.has(name)) {
      const node = { name, depth: 0 };
      nodes.set(name, node);
      node.needs = edges.filter(({ from }) => from === name).map(({ to }) => place(to));
      node.depth = Math.max(-1, ...node.needs.map(({ depth }) => depth)) + 1;
    }
    return nodes.get(name);
  }
  edges.forEach(({ from }) => place(from));
  const deepest = Math.max(...[...nodes.values()].map(({ depth }) => depth));
  for (let depth = 0; depth <= deepest; depth++) {
    const column = [...nodes.values()].filter((node) => node.depth === depth);
    const wanted = ({ needs }) => Math.floor(needs.reduce((sum, { row }) => sum + (row ?? 0), 0) / (needs.length || 1));
    let free = 0;
    for (const node of column.sort((a, b) => wanted(a) - wanted(b))) {
      node.row = Math.max(free, wanted(node));
      free = node.row + 1;
      node.x = (deepest - depth) * BOX.column + 2;
      node.y = node.row * BOX.row + 2;
    }
  }
  return nodes;
}

function drawNode(svg, { name, x, y }) {
  const pack = packs.find((each) => each.pack === name);
  const box = add(svg, "g", "", { class: !pack ? "absent" : pack.loaded ? "" : "left-out", transform: `translate(${x} ${y})` });
  box.packs = [name];
  add(box, "title", name + (!pack ? " is absent" : pack.loaded ? "" : ` is not loaded: ${pack.why}`));
  add(box, "rect", "", { width: BOX.width, height: BOX.height, rx: 4 });
  add(box, "text", name.length > BOX.letters ? `${name.slice(0, 9)}…${name.slice(10 - BOX.letters)}` : name, { x: 6, y: 15 });
  box.onclick = () => {
    byId("pack").value = pack && byId("pack").value !== name ? name : "";
    showConflicts();
  };
}

function drawGraph() {
  const edges = packs.flatMap(({ pack, links }) =>
    links
      .filter((link) => link.kind === "requires" || (link.pack && link.kind !== "conflicts"))
      .map((link) => ({ from: pack, to: link.pack ?? link.identifier, kind: link.kind, uses: link.uses })),
  );
  if (!edges.length) {
    add(byId("graph"), "p", "No pack needs another.");
    return;
  }
  const nodes = layOut(edges);
  const extent = (axis) => Math.max(...[...nodes.values()].map((node) => node[axis])) + 4;
  const [width, height] = [extent("x") + BOX.width, extent("y") + BOX.height];
  const svg = add(byId("graph"), "svg", "", { width, viewBox: `0 0 ${width} ${height}` });
  svg.style.minWidth = `${width * 0.8}px`;
  for (const { from, to, kind, uses } of edges) {
    const [start, end] = [nodes.get(from), nodes.get(to)];
    const [x, y, toY] = [start.x + BOX.width, start.y + BOX.height / 2, end.y + BOX.height / 2];
    const line = add(svg, "path", "", { class: kind, d: `M${x} ${y}C${x + 30} ${y} ${end.x - 30} ${toY} ${end.x} ${toY}` });
    line.packs = [from, to];
    add(line, "title", [`${from} → ${to}`, ...uses].join("\n"));
  }
  nodes.forEach((node) => drawNode(svg, node));
}

const leftOut = packs.filter(({ loaded }) => !loaded);
document.title = byId("title").textContent = `Conflicts in ${folder}`;
byId("summary").textContent = `${packs.length - leftOut.length} of ${packs.length} packs load. Conflicts: ${conflicts.length}, of which harmful: ${conflicts.filter(({ harm }) => harm.length).length}.`;
for (const { pack, why } of leftOut) {
  add(byId("left-out"), "dt", pack);
  add(byId("left-out"), "dd", why.replaceAll("`", ""));
}
if (!leftOut.length) add(byId("left-out"), "dt", "Every pack loads.");
for (const conflict of conflicts) {
  conflict.text = [conflict.name, conflict.key, ...conflict.sources.flatMap(({ place, value }) => [place, value])].join(" ").toLowerCase();
}
fillChoices("verdict", "Every verdict", (conflict) => [verdictOf(conflict)]);
fillChoices("kind", "Every kind", ({ kind }) => [kind]);
fillChoices("pack", "Every pack", ({ sources }) => sources.map(({ pack }) => pack));
byId("filters").oninput = () => {
  shown = PAGE;
  showConflicts();
};
byId("more").onclick = () => {
  shown += PAGE;
  showConflicts();
};
drawGraph();
showConflicts();
