// From a layout to pixels: fits it to the frame, parts nodes that overlap, and bends links clear of what they pass.

import { d3 } from "../ui/libraries.js";

const MOST_STRETCH = 1.75;
const BENDS = [0, 0.07, -0.07, 0.14, -0.14, 0.22, -0.22];
const MOST_CLEARANCE_TESTS = 1e6;

/** Marks shrink as nodes crowd: 1 at ease, and less on a dense map or a small screen. */
export const markScale = (nodeCount, { width, height }, zoom = 1) =>
  Math.max(0.42, Math.min(1, (zoom * Math.sqrt((width * height) / nodeCount)) / 150));

/** The nodes' pixels by id. One axis may stretch more than the other, to use the frame. */
export function fit(nodes, { points, geographic }, size) {
  const margin = [Math.min(84, size.width / 9), Math.min(36, size.height / 12)];
  const room = [size.width - 2 * margin[0], size.height - 2 * margin[1]];
  const turned = !geographic && size.height > size.width ? points.map(([x, y]) => [y, x]) : points;
  const extents = [0, 1].map((axis) => d3.extent(turned, (point) => point[axis]));
  const fullScales = extents.map(([low, high], axis) => room[axis] / (high - low || 1e-9));
  const scales = fullScales.map((scale) => Math.min(scale, Math.min(...fullScales) * MOST_STRETCH));
  const pixel = (point, axis) => margin[axis] + room[axis] / 2 + (point[axis] - d3.mean(extents[axis])) * scales[axis];
  const bodies = turned.map((point) => ({ x: pixel(point, 0), y: pixel(point, 1) }));
  const spacing = Math.min(12, Math.sqrt((room[0] * room[1]) / nodes.length) / 6);
  d3.forceSimulation(bodies)
    .force(
      "x",
      d3.forceX((body) => body.x),
    )
    .force(
      "y",
      d3.forceY((body) => body.y),
    )
    .force("apart", d3.forceCollide(spacing))
    .stop()
    .tick(60);
  return new Map(nodes.map((node, at) => [node.id, [bodies[at].x, bodies[at].y]]));
}

/**
 * A quadratic curve from `a` to `b`, bowed by `bend` times its length and then moved `offset` pixels to the right of
 * its direction of travel.
 */
export function curve([ax, ay], [bx, by], bend, offset = 0) {
  const length = Math.hypot(bx - ax, by - ay) || 1;
  const [rightX, rightY] = [(ay - by) / length, (bx - ax) / length];
  const moved = (x, y, by) => [x + rightX * by, y + rightY * by];
  const points = [
    moved(ax, ay, offset),
    moved((ax + bx) / 2, (ay + by) / 2, offset + bend * length),
    moved(bx, by, offset),
  ];
  const [start, control, end] = points;
  return {
    length,
    path: `M${start}Q${control} ${end}`,
    at: (t) => [0, 1].map((axis) => (1 - t) ** 2 * start[axis] + 2 * t * (1 - t) * control[axis] + t * t * end[axis]),
    degrees: (Math.atan2(by - ay, bx - ax) * 180) / Math.PI,
  };
}

/** How near a bowed link comes to any of `others`. */
function clearance([ax, ay], [bx, by], bend, others) {
  const [dx, dy] = [bx - ax, by - ay];
  const length = Math.hypot(dx, dy) || 1;
  let nearest = Infinity;
  for (const [x, y] of others) {
    const along = ((x - ax) * dx + (y - ay) * dy) / length ** 2;
    const right = ((y - ay) * dx - (x - ax) * dy) / length;
    if (along > 0.01 && along < 0.99) {
      nearest = Math.min(nearest, Math.abs(right - 2 * along * (1 - along) * bend * length));
    }
  }
  return nearest;
}

/** Each link's bend, by id: parallel links fan out, and a single one takes the least that clears other nodes. */
export function bendsOf(links, places, scale) {
  const others = links.length * places.size > MOST_CLEARANCE_TESTS ? [] : [...places.values()];
  const bends = new Map();
  for (const group of d3.group(links, (link) => JSON.stringify([link.from, link.to].sort())).values()) {
    group.forEach((link, at) => {
      const room = (bend) => Math.min(24 * scale, clearance(places.get(link.from), places.get(link.to), bend, others));
      const fan = (at - (group.length - 1) / 2) * Math.min(0.3, 1.2 / group.length) * (link.from < link.to ? 1 : -1);
      bends.set(link.id, group.length > 1 ? fan : d3.greatest(BENDS, room));
    });
  }
  return bends;
}
