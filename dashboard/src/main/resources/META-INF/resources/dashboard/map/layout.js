// Where the nodes go: by their coordinates, or else so that distances on the page follow those along the fibres.

import { d3 } from "../ui/libraries.js";

const STRESS_PAIR_UPDATES = 2e7;

const isPlaced = (node) => node.lat != null && node.lon != null;

function adjacency(nodes, links) {
  const indexOf = new Map(nodes.map((node, at) => [node.id, at]));
  const median = d3.median(links, (link) => link.km) ?? 1;
  const neighbours = nodes.map(() => []);
  for (const link of links) {
    // Very short and very long links are evened out, as either would squeeze nodes together.
    const length = Math.min(3, Math.max(0.5, (link.km / median) ** 0.7));
    neighbours[indexOf.get(link.from)].push({ to: indexOf.get(link.to), length });
    neighbours[indexOf.get(link.to)].push({ to: indexOf.get(link.from), length });
  }
  return neighbours;
}

function distancesFrom(source, neighbours) {
  const distances = new Float64Array(neighbours.length).fill(Infinity);
  distances[source] = 0;
  const queue = new Set([source]);
  for (const at of queue) {
    queue.delete(at);
    for (const { to, length } of neighbours[at]) {
      if (distances[at] + length < distances[to]) {
        distances[to] = distances[at] + length;
        queue.add(to);
      }
    }
  }
  return distances;
}

/** Stress minimisation by stochastic gradient descent (Zheng, Pawar and Goodman, 2019), seeded. */
function byDistance(neighbours) {
  const distances = neighbours.map((_, source) => distancesFrom(source, neighbours));
  const apart = 1 + d3.max(distances, (row) => d3.max(row.filter(Number.isFinite)));
  const random = d3.randomLcg(1);
  const shuffle = d3.shuffler(random);
  const points = neighbours.map(() => [random(), random()]);
  const order = d3.range(points.length);
  const rounds = Math.max(8, Math.min(80, Math.floor(STRESS_PAIR_UPDATES / points.length ** 2)));
  const stepOf = d3.scaleLog([apart ** 2, 0.01], [0, rounds - 1]).invert;
  for (let round = 0; round < rounds; round++) {
    const step = stepOf(round);
    for (const i of shuffle(order.slice())) {
      for (const j of shuffle(order)) {
        if (i <= j) {
          continue;
        }
        const wanted = Math.min(apart, distances[i][j]);
        const [a, b] = [points[i], points[j]];
        const dx = a[0] - b[0];
        const dy = a[1] - b[1];
        const actual = Math.sqrt(dx * dx + dy * dy) || 1e-9;
        const pull = (Math.min(1, step / wanted ** 2) * (actual - wanted)) / (2 * actual);
        a[0] -= pull * dx;
        a[1] -= pull * dy;
        b[0] += pull * dx;
        b[1] += pull * dy;
      }
    }
  }
  return levelled(points);
}

/** Turns the drawing so that its longest axis lies across the page. */
function levelled(points) {
  const [meanX, meanY] = [0, 1].map((axis) => d3.mean(points, (point) => point[axis]));
  const centred = points.map(([x, y]) => [x - meanX, y - meanY]);
  const angle =
    Math.atan2(
      d3.sum(centred, ([x, y]) => 2 * x * y),
      d3.sum(centred, ([x, y]) => x * x - y * y),
    ) / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return centred.map(([x, y]) => [x * cos + y * sin, y * cos - x * sin]);
}

/** A node with no coordinates goes among its neighbours that have a place. */
function byCoordinates(nodes, neighbours) {
  const coordinates = nodes.filter(isPlaced).map((node) => [node.lon, node.lat]);
  const [centreLon, centreLat] = d3.geoCentroid({ type: "MultiPoint", coordinates });
  const projection = d3.geoEquirectangular().rotate([-centreLon || 0, 0]);
  const squeeze = Math.max(0.2, Math.cos(((centreLat || 0) * Math.PI) / 180));
  const points = nodes.map((node) => {
    if (!isPlaced(node)) {
      return null;
    }
    const [x, y] = projection([node.lon, node.lat]);
    return [x * squeeze, y];
  });
  const middle = (some) => [0, 1].map((axis) => d3.mean(some, (point) => point[axis]));
  const centre = middle(points.filter(Boolean));
  const queue = new Set(d3.range(nodes.length).filter((at) => points[at]));
  for (const at of queue) {
    points[at] ??= middle(neighbours[at].map(({ to }) => points[to]).filter(Boolean));
    neighbours[at].forEach(({ to }) => queue.add(to));
  }
  return points.map((point) => point ?? centre);
}

/** `{geographic, points}`, with a point for each node in units of no meaning. */
export function layOut(nodes, links) {
  const neighbours = adjacency(nodes, links);
  const places = new Set(nodes.filter(isPlaced).map((node) => `${node.lat} ${node.lon}`));
  const geographic = places.size > 1 && places.size >= nodes.length / 2;
  return { geographic, points: geographic ? byCoordinates(nodes, neighbours) : byDistance(neighbours) };
}
