// Places labels where they hide neither each other nor a node. Those that find no room wait for a closer zoom.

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
const STAND_OFFS = [5, 14];
const ruler = document.createElement("canvas").getContext("2d");

const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

function shortened(name) {
  const letters = [...name];
  return letters.length > LONGEST_NAME ? `${letters.slice(0, LONGEST_NAME - 1).join("")}…` : name;
}

function halfSize(text, fontPx) {
  ruler.font = `500 ${fontPx}px ${getComputedStyle(document.body).fontFamily}`;
  return [ruler.measureText(text).width / 2 + 2, fontPx / 2 + 1];
}

/** How much the links that leave a node crowd one side of it. */
const crowding = ([x, y], bearings) =>
  d3.sum(bearings, (bearing) => Math.max(0, Math.cos(bearing - Math.atan2(y, x))) ** 3) + (x && y ? 0.08 : 0);

const boxAround = (x, y, halfWidth, halfHeight) => ({
  x,
  y,
  left: x - halfWidth,
  right: x + halfWidth,
  top: y - halfHeight,
  bottom: y + halfHeight,
});

const distanceTo = (box, { x, y }) =>
  Math.hypot(Math.max(box.left - x, 0, x - box.right), Math.max(box.top - y, 0, y - box.bottom));

/** The frame's free room, which labels take in the order that they ask. `nodes` are `{x, y}`. */
export class LabelRoom {
  #nodes;
  #radius;
  #size;
  #taken;

  constructor(nodes, radius, size) {
    this.#radius = radius;
    this.#size = size;
    this.#nodes = nodes.filter(({ x, y }) => this.#holds(boxAround(x, y, 0, 0)));
    this.#taken = this.#nodes.map(({ x, y }) => boxAround(x, y, radius, radius));
  }

  /**
   * `{text, x, y, leader}` for a node `{id, x, y, bearings}`, or null. `bearings` are the angles of its links. A name
   * that stands off, or near another node, has a `leader`: the point that a line from its own node should reach.
   */
  name(node, fontPx) {
    if (!this.#holds(boxAround(node.x, node.y, 0, 0))) {
      return null;
    }
    const text = shortened(node.id);
    const [halfWidth, halfHeight] = halfSize(text, fontPx);
    const boxAt = ([dx, dy], standOff) => {
      const gap = this.#radius + 1 + standOff;
      // A name at a corner reaches back over its node, or it would seem to float.
      const across = dx && dy ? standOff - 3 : gap;
      return boxAround(node.x + dx * (halfWidth + across), node.y + dy * (halfHeight + gap), halfWidth, halfHeight);
    };
    const sides = d3.sort(SIDES, (side) => crowding(side, node.bearings));
    const isPlain = (box) => this.#nodes.every((other) => other === node || distanceTo(box, other) > this.#radius + 7);
    const beside = sides.map((side) => boxAt(side, 0)).find((box) => this.#isFree(box) && isPlain(box));
    const box =
      beside ??
      STAND_OFFS.flatMap((standOff) => sides.map((side) => boxAt(side, standOff))).find((each) => this.#isFree(each));
    if (!box) {
      return null;
    }
    this.#taken.push(box);
    const leader = beside
      ? null
      : [Math.min(box.right, Math.max(box.left, node.x)), Math.min(box.bottom, Math.max(box.top, node.y))];
    return { text, x: box.x, y: box.y, leader };
  }

  /** Keeps labels off a mark. */
  reserve([x, y], radius) {
    this.#taken.push(boxAround(x, y, radius, radius));
  }

  /** `{text, x, y}` at the first of `points` that is free, or null. */
  note(text, points, fontPx) {
    const box = points.map(([x, y]) => boxAround(x, y, ...halfSize(text, fontPx))).find((each) => this.#isFree(each));
    if (!box) {
      return null;
    }
    this.#taken.push(box);
    return { text, x: box.x, y: box.y };
  }

  #holds(box) {
    return box.left >= 0 && box.right <= this.#size.width && box.top >= 0 && box.bottom <= this.#size.height;
  }

  #isFree(box) {
    return this.#holds(box) && !this.#taken.some((other) => overlap(box, other));
  }
}
