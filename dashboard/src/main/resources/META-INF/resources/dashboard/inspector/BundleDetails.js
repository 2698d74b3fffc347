// @ts-check
// A bundle: its load against the cap, and its members.

import { loadMeter } from "../plan/loadMeter.js";
import { utilisation } from "../plan/routers.js";
import { percent, rate } from "../ui/format.js";
import { el, h } from "../ui/libraries.js";
import { facts, note, reference, section } from "../ui/parts.js";
import { lightpathRow } from "./LightpathDetails.js";
import { LongList } from "./LongList.js";

/** @typedef {import("../plan/routers.js").Bundle} Bundle */
/** @typedef {(target: {kind: string, id: string}) => void} Pick */

/**
 * @param {Pick} pick
 * @param {number} cap
 */
export const bundleRow = (pick, cap) => (/** @type {Bundle} */ bundle) =>
  el("li", { key: bundle.id }, reference(pick, "bundle", bundle.id), loadMeter(utilisation(bundle), cap));

/** @param {{model: {caps: {everyLinkUp: number}, reroutes: boolean}, item: Bundle, pick: Pick}} props */
export function BundleDetails({ model: { caps, reroutes }, item: bundle, pick }) {
  return [
    el(
      "section.part",
      facts(
        ["Load", `${rate(bundle.gbps)} of ${rate(bundle.capacityGbps)}`],
        [`Against a cap of ${percent(caps.everyLinkUp)}`, loadMeter(utilisation(bundle), caps.everyLinkUp)],
      ),
      reroutes && note("This is its load with every link up. The rest is room for traffic that a cut sends this way."),
    ),
    section("Members", h(LongList, { items: bundle.members, row: lightpathRow(pick) })),
  ];
}
