// An action drawn on the map: the lightpaths that it changes, and those that take over their traffic.

import { d3, el } from "../ui/libraries.js";

/** In the order in which they are drawn, each on its own side of the fibres. */
const EFFECTS = [
  { name: "takes-traffic", label: "Takes traffic", offset: -5 },
  { name: "changed", label: "Changed", offset: -5 },
  { name: "set-up", label: "New", offset: -5 },
  { name: "switched-off", label: "Switched off", offset: 5 },
];

/** Twins share one line, so each hop is drawn from its western end. */
function hop(ends, offset) {
  const [[x1, y1], [x2, y2]] = d3.sort(
    ends,
    (place) => place[0],
    (place) => place[1],
  );
  const length = Math.hypot(x2 - x1, y2 - y1) || 1;
  const [dx, dy] = [(offset * (y1 - y2)) / length, (offset * (x2 - x1)) / length];
  return `M${x1 + dx} ${y1 + dy}L${x2 + dx} ${y2 + dy}`;
}

/** What `NetworkMap` takes as its `preview`. */
export function actionPreview({ rank, routes }) {
  const shown = EFFECTS.map((effect) => ({
    ...effect,
    routes: routes.filter((route) => route.effect === effect.name),
  })).filter((effect) => effect.routes.length);
  const hops = (effect, places) =>
    new Set(
      effect.routes.flatMap(({ route }) =>
        d3.pairs(route.map((id) => places.get(id))).map((ends) => hop(ends, effect.offset)),
      ),
    );
  return {
    title: `Action ${rank}`,
    extent: {
      ends: new Set(routes.flatMap(({ route }) => [route[0], route.at(-1)])),
      working: new Set(),
      backup: new Set(),
      isRoute: true,
    },
    draw: (places) =>
      shown.map((effect) => el("path.effect", { class: effect.name, d: [...hops(effect, places)].join("") })),
    legend: el(
      "ul.legend",
      { "aria-label": "Key to the map" },
      shown.map(({ name, label }) =>
        el(
          "li",
          el("svg", { viewBox: "0 -9 26 18", "aria-hidden": true }, el("path.effect", { class: name, d: "M2 0h22" })),
          label,
        ),
      ),
    ),
  };
}
