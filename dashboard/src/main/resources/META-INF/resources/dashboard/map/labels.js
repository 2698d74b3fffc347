// Places node names where they hide neither each other nor a node. Those that find no room wait for a closer zoom.

import { d3 } from "../ui/libraries.js";

const LONGEST_NAME = 24;
const SIDES = [
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1],
];
const ruler = document.createElement("canvas").getContext("2d");

const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

function shortened(name) {
  const letters = [...name];
  return letters.length > LONGEST_NAME ? `${letters.slice(0, LONGEST_NAME - 1).join("")}…` : name;
}

/** How much the links that leave a node crowd one side of it. */
const crowding = ([x, y], bearings) =>
  d3.sum(bearings, (bearing) => Math.max(0, Math.cos(bearing - Math.atan2(y, x))) ** 3) + (x && y ? 0.08 : 0);

/**
 * `nodes` are `{id, x, y, bearings}`, the most important first, where `bearings` are the angles of their links. Gives
 * `{id, text, x, y}`, each with the middle of its text.
 */
export function placeLabels(nodes, radius, fontPx, { width, height }) {
  ruler.font = `600 ${fontPx}px ${getComputedStyle(document.body).fontFamily}`;
  const visible = nodes.filter(({ x, y }) => x >= 0 && x <= width && y >= 0 && y <= height);
  const taken = visible.map(({ x, y }) => ({
    left: x - radius,
    right: x + radius,
    top: y - radius,
    bottom: y + radius,
  }));
  const isFree = (box) =>
    box.left >= 2 &&
    box.right <= width - 2 &&
    box.top >= 0 &&
    box.bottom <= height &&
    !taken.some((other) => overlap(box, other));
  return visible.flatMap((node) => {
    const text = shortened(node.id);
    const [halfWidth, halfHeight] = [ruler.measureText(text).width / 2 + 2, fontPx / 2 + 1];
    const boxAt = ([dx, dy]) => {
      const gap = dx && dy ? radius + 0.1 : radius + 3;
      const [x, y] = [node.x + dx * (halfWidth + gap), node.y + dy * (halfHeight + gap)];
      return { x, y, left: x - halfWidth, right: x + halfWidth, top: y - halfHeight, bottom: y + halfHeight };
    };
    const box = d3
      .sort(SIDES, (side) => crowding(side, node.bearings))
      .map(boxAt)
      .find(isFree);
    if (!box) {
      return [];
    }
    taken.push(box);
    return [{ id: node.id, text, x: box.x, y: box.y }];
  });
}
