// @ts-check
// The first second of a cut, when only the lightpaths that stay lit count: how bad it is, and that in words.

import { againstCap, bundleId, utilisation } from "../plan/routers.js";
import { percent, rate } from "../ui/format.js";

/** @typedef {import("../plan/routers.js").Load} Load */
/** @typedef {{carriedGbps: number, lostGbps: number, severedGbps: number, fullest?: Load}} AtOnce */
/** @typedef {{link: string, riskGroup?: string, links: string[], atOnce: AtOnce}} Cut */

/** From the worst to the best. */
export const GRADES = [
  { name: "lost", label: "Traffic lost" },
  { name: "severed", label: "Traffic cut off" },
  { name: "past-cap", label: "Past the cap" },
  { name: "carried", label: "All carried" },
];

/** @param {Cut} cut */
export const cutName = (cut) => (cut.riskGroup ? `risk group ${cut.riskGroup}` : cut.link);

/** @param {Cut} cut */
export const targetOf = (cut) =>
  cut.riskGroup ? { kind: "group", id: cut.riskGroup } : { kind: "link", id: cut.link };

/**
 * @param {AtOnce} atOnce
 * @param {number} cap
 */
export function gradeOf({ lostGbps, severedGbps, fullest }, cap) {
  if (lostGbps > 0 || severedGbps > 0) {
    return lostGbps > 0 ? "lost" : "severed";
  }
  return againstCap(utilisation(fullest), cap) === "over" ? "past-cap" : "carried";
}

/**
 * A copy with the worst cut first: by the traffic that it loses, then by what it cuts off, then by its fullest bundle.
 *
 * @param {Cut[]} cuts
 */
export const worstFirst = (cuts) =>
  cuts.toSorted(
    ({ atOnce: a }, { atOnce: b }) =>
      b.lostGbps - a.lostGbps || b.severedGbps - a.severedGbps || utilisation(b.fullest) - utilisation(a.fullest),
  );

/**
 * The cut after which a bundle is fullest.
 *
 * @param {Cut[]} cuts
 */
export const fullestCut = (cuts) =>
  cuts.toSorted((a, b) => utilisation(b.atOnce.fullest) - utilisation(a.atOnce.fullest)).at(0);

/** @param {AtOnce} atOnce */
export const trafficOf = ({ carriedGbps, lostGbps, severedGbps }) => carriedGbps + lostGbps + severedGbps;

/**
 * What befalls the traffic, each with the name of its grade or null. The first says how much is carried.
 *
 * @param {AtOnce} atOnce
 * @param {number} cap
 * @returns {{grade: string | null, text: string}[]}
 */
export function firstSecond(atOnce, cap) {
  const { carriedGbps, lostGbps, severedGbps, fullest } = atOnce;
  const allGbps = trafficOf(atOnce);
  const over = againstCap(utilisation(fullest), cap) === "over";
  const share = lostGbps + severedGbps > 0 ? `${rate(carriedGbps)} of ${rate(allGbps)}` : `All ${rate(allGbps)}`;
  /** @type {{grade: string | null, text: string}[]} */
  const phrases = [{ grade: null, text: `${share} carried at once` }];
  if (lostGbps > 0) {
    phrases.push({ grade: "lost", text: `${rate(lostGbps)} lost until other lightpaths wake` });
  }
  if (severedGbps > 0) {
    phrases.push({ grade: "severed", text: `${rate(severedGbps)} cut off, with no fibre route left` });
  }
  if (fullest) {
    const past = over && cap < 1 ? `, past the cap of ${percent(cap)}` : "";
    phrases.push({
      grade: over ? "past-cap" : null,
      text: `fullest bundle ${bundleId(fullest)} at ${percent(utilisation(fullest))}${past}`,
    });
  }
  return phrases;
}
