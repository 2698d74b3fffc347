// @ts-check
// What an audit says of cuts, in words: in which order its actions are safe, and what they leave of the room for a cut.

import { count, percent, rate, watts } from "../ui/format.js";

/** @typedef {import("../plan/routers.js").Load} Load */
/** @typedef {{everyLinkUp?: Load, afterCut?: Load, cut?: string}} Fullest */
/** @typedef {{rank: number, needsEarlier?: boolean}} Action */
/** @typedef {{losing: number, worsened: number, worstCut?: string, worstGbps: number, worstPercent: number, fullest: Fullest}} Losses */
/** @typedef {{titles: string[], addedW: number, stillLosing: number}} Mend */
/** @typedef {{ignored: boolean, ipRouting: string, count: number, today: Losses, afterAll: Losses, mend?: Mend}} Cuts */

/**
 * @param {Action[]} actions
 * @param {Pick<Cuts, "ignored">} cuts
 */
export function orderText(actions, { ignored }) {
  if (actions.some((action) => action.needsEarlier)) {
    return `Take them in this order: every first few ${ignored ? "carry the traffic, but cuts are ignored" : "are safe"}.`;
  }
  return ignored ? "Their watts add up, but cuts are ignored." : "Take any of them, in any order: their watts add up.";
}

/**
 * The last of the chosen actions that needs an earlier one which is not chosen; undefined if the choice is known to be safe.
 *
 * @param {Action[]} taken by rank
 */
export const outOfOrder = (taken) => taken.findLast((action, at) => action.needsEarlier && action.rank > at + 1);

/**
 * @param {Losses} losses
 * @param {number} cuts how many there are
 */
export const lossesText = ({ losing, worstCut, worstGbps, worstPercent }, cuts) =>
  losing > 0
    ? `${losing} of ${count(cuts, "cut")} ${losing > 1 ? "lose" : "loses"} traffic. The worst, of ${worstCut}, loses ${rate(worstGbps)} (${percent(worstPercent / 100, 1)}).`
    : "No cut loses traffic that has a fibre route.";

/** @param {Mend} mend */
export const mendText = ({ addedW, stillLosing }) =>
  `The cheapest mend that was found adds ${watts(addedW)}` +
  (stillLosing > 0 ? `, and leaves ${count(stillLosing, "cut")} losing traffic:` : ":");
