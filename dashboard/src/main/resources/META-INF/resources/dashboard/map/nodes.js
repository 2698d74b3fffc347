// Draws the nodes and everything that is written on the map.

import { percent } from "../ui/format.js";
import { d3, el } from "../ui/libraries.js";
import { CROSS_RADIUS, laneWidth } from "./fibres.js";
import { curve } from "./geometry.js";
import { LabelRoom } from "./labels.js";

const ROOMY_SCALE = 0.85;
const FILL_FONT_PX = 11;
const SHORTEST_LABELLED_PX = 70;

/** Each lit fibre's fill, written on its own side of the link. */
function fillLabels(links, { places, bends, scale }, room) {
  return links.flatMap((link) =>
    link.fibres
      .filter((fibre) => fibre.state === "lit")
      .map((fibre) => {
        const [from, to] = [places.get(fibre.from), places.get(fibre.to)];
        // Text is wider than it is tall, so it stands further from a steep link.
        const steepness = Math.abs(Math.sin(Math.atan2(to[1] - from[1], to[0] - from[0])));
        const offset = laneWidth(fibre, scale) + 9 + 9 * steepness;
        const beside = curve(from, to, bends.get(link.id) * (fibre.from === link.from ? 1 : -1), offset);
        const label =
          beside.length > SHORTEST_LABELLED_PX &&
          room.note(percent(fibre.fill), [0.4, 0.28, 0.78].map(beside.at), FILL_FONT_PX);
        return label && el("text.fill", { key: fibre.key, x: label.x, y: label.y }, label.text);
      }),
  );
}

/** `view` is `{places, bends, bearings, scale, size}` in the frame's pixels. The selection's ends are named first. */
export function drawNodes(links, view, extent, pick) {
  const { places, bends, bearings, scale, size } = view;
  const radius = 1.5 + 5.5 * scale;
  const roomy = scale > ROOMY_SCALE;
  const fontPx = roomy ? 13 : 11;
  const isEnd = (id) => extent?.ends.has(id) ?? false;
  const nodes = [...places].map(([id, [x, y]]) => ({ id, x, y, bearings: bearings.get(id) }));
  const room = new LabelRoom(nodes, radius + 1, size);
  for (const { id, from, to } of links.filter((link) => link.down)) {
    room.reserve(curve(places.get(from), places.get(to), bends.get(id)).at(0.5), CROSS_RADIUS);
  }
  const named = d3
    .sort(
      nodes,
      (node) => !isEnd(node.id),
      (node) => -node.bearings.length,
    )
    .map((node) => ({ node, label: room.name(node, fontPx) }))
    .filter(({ label }) => label);
  const attributes = ({ id }) => ({
    key: id,
    class: isEnd(id) && "picked",
    onClick: () => pick({ kind: "node", id }, true),
  });
  return [
    el("path.leaders", {
      d: named.map(({ node, label }) => (label.leader ? `M${node.x} ${node.y}L${label.leader}` : "")).join(""),
    }),
    el(
      "g",
      nodes.map((node) =>
        el("circle.node", { ...attributes(node), cx: node.x, cy: node.y, r: radius }, el("title", node.id)),
      ),
    ),
    el(
      "g",
      { "font-size": fontPx },
      named.map(({ node, label }) => el("text.label", { ...attributes(node), x: label.x, y: label.y }, label.text)),
    ),
    roomy && el("g", { "font-size": FILL_FONT_PX }, fillLabels(links, view, room)),
  ];
}
