// @ts-check
// The first second of each single cut: as a table, and on the map. The report and the live page can both show it.

import { NetworkMap } from "../map/NetworkMap.js";
import { tile } from "../plan/Headline.js";
import { loadMeter } from "../plan/loadMeter.js";
import { bundleId, lackOf, utilisation } from "../plan/routers.js";
import { figure } from "../plan/tables.js";
import { count, NONE, number, percent, rateParts } from "../ui/format.js";
import { el, h } from "../ui/libraries.js";
import { Table } from "../ui/Table.js";
import { cutName, firstSecond, fullestCut, gradeOf, GRADES, targetOf, trafficOf, worstFirst } from "./cuts.js";

/** @typedef {import("./cuts.js").Cut} Cut */
/** @typedef {ReturnType<typeof import("../plan/model.js").modelOf>} Model */
/** @typedef {{kind: string, id: string}} Target */
/** @typedef {{selection?: Target, pick: (target: Target, quietly: boolean) => void, close: () => void}} Picking */

/**
 * One element for each thing that a cut does in its first second.
 *
 * @param {Cut} cut
 * @param {number} cap
 */
export const firstSecondPhrases = ({ atOnce }, cap) =>
  firstSecond(atOnce, cap).map(({ grade, text }, at) => el(at ? "span.outcome" : "strong", { class: grade }, text));

/**
 * A column of rates that are mostly zero.
 *
 * @template Row
 * @param {string} title
 * @param {string} tone
 * @param {(row: Row) => number} value
 */
export const outcomeColumn = (title, tone, value) => ({
  title,
  value,
  numeric: true,
  show: (/** @type {number} */ gbps) =>
    gbps > 0 ? el("span.outcome", { class: tone }, number(gbps, gbps < 10 ? 1 : 0)) : NONE,
});

/** @param {number} cap */
const columns = (cap) => [
  { title: "Cut", value: cutName },
  figure("Carried Gb/s", (/** @type {Cut} */ cut) => cut.atOnce.carriedGbps),
  outcomeColumn("Lost", "lost", (/** @type {Cut} */ cut) => cut.atOnce.lostGbps),
  outcomeColumn("Cut off", "severed", (/** @type {Cut} */ cut) => cut.atOnce.severedGbps),
  {
    title: "Fullest bundle",
    value: (/** @type {Cut} */ { atOnce }) => (atOnce.fullest ? bundleId(atOnce.fullest) : NONE),
  },
  {
    title: "Load",
    value: (/** @type {Cut} */ cut) => utilisation(cut.atOnce.fullest),
    numeric: true,
    show: (/** @type {number} */ share) => loadMeter(share, cap),
  },
];

/**
 * A line's colour is its cut's grade. Its width is the traffic that stops or, if no cut stops any, the fullest bundle.
 *
 * @param {Cut[]} cuts
 * @param {Cut | undefined} picked
 * @param {number} cap
 */
function shading(cuts, picked, cap) {
  const byLink = new Map(cuts.filter((cut) => !cut.riskGroup).map((cut) => [cut.link, cut.atOnce]));
  const mostGbps = Math.max(0, ...Array.from(byLink.values(), (each) => each.lostGbps + each.severedGbps));
  return {
    title: "After a cut",
    shade: (/** @type {{id: string, down?: boolean}} */ { id, down }) => {
      const atOnce = !down && byLink.get(id);
      if (!atOnce) {
        return null;
      }
      const weight =
        mostGbps > 0
          ? (atOnce.lostGbps + atOnce.severedGbps) / mostGbps
          : Math.min(1, utilisation(atOnce.fullest)) ** 3;
      return {
        class: gradeOf(atOnce, cap),
        width: 2 + 9 * weight,
        style: { "--weight": weight },
        picked: picked?.links.includes(id),
        summary: firstSecond(atOnce, cap)
          .map((phrase) => phrase.text)
          .join("; "),
      };
    },
    legend: el(
      "ul.legend",
      { "aria-label": "Key to the map" },
      GRADES.map(({ name, label }) =>
        el(
          "li",
          el(
            "svg",
            { viewBox: "0 -9 26 18", "aria-hidden": true },
            el("path.shade", { class: name, d: "M3 0h20", "stroke-width": 5 }),
          ),
          label,
        ),
      ),
      el("li", mostGbps > 0 ? "Wider: more traffic stops" : "Wider: a fuller bundle"),
    ),
  };
}

/**
 * @param {Cut[]} cuts
 * @param {number} cap
 */
function fullestTile(cuts, cap) {
  const label = "Fullest bundle after a cut";
  const cut = fullestCut(cuts);
  const fullest = cut?.atOnce.fullest;
  return fullest
    ? tile(
        `fullest ${gradeOf({ ...cut.atOnce, lostGbps: 0, severedGbps: 0 }, cap)}`,
        label,
        [number(100 * utilisation(fullest)), cap < 1 ? `% · cap ${percent(cap)}` : "%"],
        bundleId(fullest),
        `if ${cutName(cut)} is cut`,
      )
    : tile("fullest", label, [NONE, ""], "nothing is lit");
}

/**
 * @param {Cut[]} cuts
 * @param {Model} model
 * @param {number} cap
 */
function headline(cuts, { plan, demands }, cap) {
  const { unprotectedGbps = 0 } = plan.statistics;
  /** @type {(name: string, label: string, field: "lostGbps" | "severedGbps", none: string) => unknown} */
  const worst = (name, label, field, none) => {
    const some = cuts.filter((cut) => cut.atOnce[field] > 0).sort((a, b) => b.atOnce[field] - a.atOnce[field]);
    return some.length
      ? tile(
          name,
          label,
          /** @type {[string, string]} */ (rateParts(some[0].atOnce[field])),
          `${percent(some[0].atOnce[field] / trafficOf(some[0].atOnce))}, by ${cutName(some[0])}`,
          `in ${some.length} of ${count(cuts.length, "cut")}`,
        )
      : tile("none", label, ["0", "Gb/s"], none);
  };
  return el(
    "dl.headline.card",
    { "aria-label": "Headline figures" },
    worst("lost", "Most lost at once", "lostGbps", "what stays lit has room in every cut"),
    fullestTile(cuts, cap),
    worst("severed", "Most cut off", "severedGbps", "every cut leaves a fibre route"),
    ![...demands.values()].some((demand) => demand.protectedBy)
      ? tile("none", "Unprotected now", [NONE, ""], "no demand asks for protection")
      : tile(
          unprotectedGbps > 0 ? "waiting" : "none",
          "Unprotected now",
          /** @type {[string, string]} */ (rateParts(unprotectedGbps)),
          `of protected traffic with no ${lackOf(demands.values())}`,
        ),
  );
}

/**
 * `more(picked, pick)` gives what only the live page has: a `tool` and `details` for the picked cut, and a further `card`.
 *
 * @param {object} props
 * @param {Model} props.model
 * @param {Cut[]} props.cuts
 * @param {number} [props.revision]
 * @param {Picking} props.picking
 * @param {(picked: Cut | undefined, pick: (target: Target) => void) => {tool?: unknown, details?: unknown, card?: unknown}} [props.more]
 */
export function RiskView({ model, cuts, revision, picking, more }) {
  const { selection, close } = picking;
  const pick = (/** @type {Target} */ target) => picking.pick(target, true);
  const cap = model.reroutes ? model.caps.afterCut : 1;
  const ranked = worstFirst(cuts);
  const picked =
    ranked.find((cut) => targetOf(cut).kind === selection?.kind && targetOf(cut).id === selection.id) ?? ranked.at(0);
  const { tool, details, card } = more?.(picked, pick) ?? {};
  return el(
    "main.audit.risk",
    headline(cuts, model, cap),
    el(
      "div.audit-side",
      h(NetworkMap, { model, selection, pick, close, preview: shading(cuts, picked, cap) }),
      picked &&
        el(
          "section.card.cut-details",
          { "aria-label": "The cut", "aria-live": "polite" },
          el("header", el("h2", `If ${cutName(picked)} is cut`), tool),
          el(
            "div.part",
            firstSecondPhrases(picked, cap),
            picked.riskGroup && el("p.note", `It takes down ${picked.links.join(", ")}.`),
          ),
          details,
        ),
    ),
    el(
      "div.audit-main",
      el(
        "section.card",
        { "aria-label": "The first second" },
        el(
          "header",
          el("h2", "The first second"),
          revision && el("span.note", `of the lit plan at revision ${revision}`),
        ),
        el(
          "p.note.lead",
          "Only the lightpaths that stay lit count. ",
          model.igp
            ? "Routers take their shortest paths."
            : "This needs tunnels: traffic is taken to get the best there are.",
        ),
        h(Table, {
          noun: "cuts",
          columns: columns(cap),
          rows: ranked,
          firstOrder: { at: ranked[0]?.atOnce.lostGbps > 0 ? 2 : 5, direction: -1 },
          target: targetOf,
          selection: picked && targetOf(picked),
          pick,
          empty: ["Nothing to cut", "No link is in service."],
        }),
      ),
      card,
    ),
  );
}
