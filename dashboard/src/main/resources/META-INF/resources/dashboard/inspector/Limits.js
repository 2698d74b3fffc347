// @ts-check
// What is closest to a limit: the fullest bundles against their caps, the fullest fibre, and the least margin.

import { loadMeter } from "../plan/loadMeter.js";
import { bundleId, utilisation } from "../plan/routers.js";
import { cutName, fullestCut } from "../risk/cuts.js";
import { percent } from "../ui/format.js";
import { d3, el } from "../ui/libraries.js";
import { meter, reference, section } from "../ui/parts.js";
import { bundleRow } from "./BundleDetails.js";
import { marginText } from "./LightpathDetails.js";

/** @typedef {import("./BundleDetails.js").Pick} Pick */
/** @typedef {import("../risk/cuts.js").Cut} Cut */
/** @typedef {{link: string, from: string, to: string, fill: number}} Fibre */
/** @typedef {{id: string, details: {marginDb: number}}} Lightpath */

const BUNDLES_SHOWN = 3;

/**
 * @param {string} title
 * @param {unknown} rows
 */
const group = (title, rows) => el("div", el("p.note", title), el("ul.rows", rows));

/**
 * @param {Cut[]} cuts
 * @param {number} cap
 * @param {Pick} pick
 */
function afterCut(cuts, cap, pick) {
  const cut = fullestCut(cuts);
  const load = cut?.atOnce.fullest;
  return (
    load &&
    group(
      `After a cut of ${cutName(cut)}, with a cap of ${percent(cap)}`,
      el("li", reference(pick, "bundle", bundleId(load)), loadMeter(utilisation(load), cap)),
    )
  );
}

/** @param {{model: ReturnType<typeof import("../plan/model.js").modelOf>, cuts?: Cut[], pick: Pick}} props */
export function Limits({ model: { plan, bundles, caps, reroutes }, cuts = [], pick }) {
  /** @type {Lightpath | undefined} */
  const weakest = d3.least(plan.lightpaths, (/** @type {Lightpath} */ each) => each.details.marginDb);
  if (!weakest) {
    return null;
  }
  /** @type {Fibre | undefined} */
  const fibre = d3.greatest(plan.fibres, (/** @type {Fibre} */ each) => each.fill);
  const fullest = [...bundles.values()].sort((a, b) => utilisation(b) - utilisation(a)).slice(0, BUNDLES_SHOWN);
  return section(
    "Closest to a limit",
    group(
      `Bundles with every link up, with a cap of ${percent(caps.everyLinkUp)}`,
      fullest.map(bundleRow(pick, caps.everyLinkUp)),
    ),
    reroutes && afterCut(cuts, caps.afterCut, pick),
    group("Spectrum and margin", [
      fibre && el("li", reference(pick, "link", fibre.link, `Fibre ${fibre.from} → ${fibre.to}`), meter(fibre.fill)),
      el(
        "li",
        reference(pick, "lightpath", weakest.id),
        el("span", "SNR margin ", marginText(weakest.details.marginDb, plan.parameters)),
      ),
    ]),
  );
}
