// Draws links. Each direction has its own lane, on the right of its way, whose pattern is its state and width its fill:
// the share of its band that is taken, or the load of its fullest bundle.

import { againstCap, NEAR_CAP, utilisation } from "../plan/routers.js";
import { percent, rate } from "../ui/format.js";
import { el } from "../ui/libraries.js";
import { curve } from "./geometry.js";

export const CROSS_RADIUS = 9;
const NEARLY_FULL = 0.8;

/** Most bundles are far fuller than most bands, so a load widens its lane less. */
const LOAD_WEIGHT = 0.5;

export const laneWidth = ({ state, fill, weight = fill }, scale) =>
  state === "lit" ? Math.max(1.6, (2.2 + 8 * weight) * scale) : 1.15 + 0.35 * scale;

const laneClasses = ({ state, fill, full = fill >= NEARLY_FULL }) => [state, full && "full"];

/** A link whose lanes show their fullest bundle, in place of their spectrum. */
export const withLoads = (link, cap) => ({
  ...link,
  fibres: link.fibres.map((fibre) => {
    const fill = utilisation(fibre.bundles[0]);
    return { ...fibre, fill, weight: LOAD_WEIGHT * fill, full: againstCap(fill, cap) != null };
  }),
});

const cross = ([x, y], scale) =>
  el(
    "g.cut",
    { transform: `translate(${x} ${y}) scale(${Math.max(0.75, scale)})` },
    el("circle", { r: CROSS_RADIUS }),
    el("path", { d: "m-4-4 8 8m0-8-8 8" }),
  );

/** Half an arrowhead, on the outer side of a lane. */
function barb(lane, width, scale) {
  const size = 2.5 + 4.5 * scale;
  return el("path.barb", {
    d: `M${size} ${width / 2 - 0.5}H${-size}v${size}z`,
    transform: `translate(${lane.at(0.6)}) rotate(${lane.degrees})`,
  });
}

export function fibreSummary({ state, fill, gbps, bundles: [fullest] }) {
  const load = fullest ? `; fullest bundle ${percent(utilisation(fullest))}, ${fullest.id}` : "";
  return state === "lit" ? `lit, ${rate(gbps)}, ${percent(fill)} of the band${load}` : state;
}

/** `extent` is what is selected, if anything is; `attributes` go on the link's group. */
export function drawLink(link, places, bend, scale, extent, attributes) {
  const middle = curve(places.get(link.from), places.get(link.to), bend);
  const lanes = link.fibres.map((fibre) => {
    const width = laneWidth(fibre, scale);
    const lane = curve(
      places.get(fibre.from),
      places.get(fibre.to),
      fibre.from === link.from ? bend : -bend,
      link.oneWay ? 0 : width / 2 + 0.5 + 0.5 * scale,
    );
    const role =
      extent &&
      (extent.working.has(fibre.key) ? "picked" : extent.backup.has(fibre.key) ? "backup" : extent.isRoute && "faded");
    return el(
      "g.fibre",
      { key: fibre.key, class: [...laneClasses(fibre), role] },
      el("path.lane", { d: lane.path, "stroke-width": width }),
      fibre.state === "lit" && lane.length > 26 && barb(lane, width, scale),
    );
  });
  return el(
    "g.link",
    {
      key: link.id,
      class: extent?.link === link.id && "picked",
      "data-link": link.id,
      "data-state": link.state,
      ...attributes,
    },
    el("path.hit", { d: middle.path }),
    lanes,
    link.down && cross(middle.at(0.5), scale),
  );
}

/** A link as one line, in place of its lanes; `shade` is `{class, width, style, picked}`. */
export const shadeLink = (link, places, bend, scale, shade, attributes) => {
  const { path } = curve(places.get(link.from), places.get(link.to), bend);
  return el(
    "g.link",
    { key: link.id, class: shade.picked && "picked", "data-link": link.id, ...attributes },
    el("path.hit", { d: path }),
    el("path.shade", {
      d: path,
      class: shade.class,
      style: shade.style,
      "stroke-width": Math.max(1.5, shade.width * scale),
    }),
  );
};

/** The key to the lanes, at the map's own widths. `cap` is that of bundles if the lanes show their load, and otherwise null. */
export function legend(scale, withBackup, cap, control) {
  const nearlyFull = cap == null ? NEARLY_FULL : NEAR_CAP * cap;
  const entry = (label, fibre, role) =>
    el(
      "li",
      el(
        "svg",
        { viewBox: "0 -9 26 18", "aria-hidden": true },
        el(
          "g.fibre",
          { class: [...laneClasses(fibre), role] },
          el("path.lane", {
            d: "M0 0h26",
            "stroke-width": laneWidth({ ...fibre, weight: fibre.fill * (cap == null ? 1 : LOAD_WEIGHT) }, scale),
          }),
        ),
        fibre.state === "down" && cross([13, 0], 0),
      ),
      label,
    );
  return el(
    "ul.legend",
    { "aria-label": "Key to the map" },
    el("li", control),
    entry("10%", { state: "lit", fill: 0.1 }),
    nearlyFull > 0.5 && entry("50%", { state: "lit", fill: 0.5 }),
    entry(`${percent(nearlyFull)} or more`, { state: "lit", fill: nearlyFull, full: true }),
    entry("Dark", { state: "dark" }),
    entry("Down", { state: "down" }),
    withBackup && entry("Backup", { state: "lit", fill: 0.1 }, "backup"),
  );
}
