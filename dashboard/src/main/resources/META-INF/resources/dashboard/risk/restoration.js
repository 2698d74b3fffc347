// @ts-check
// What a re-plan does for the traffic that a cut hit, minutes later, in words.

import { count, duration, percent, rate, signed } from "../ui/format.js";

/**
 * @typedef {object} Replanned The traffic hit is the sum of what is protected, restored, waiting and lost.
 * @property {number} hitGbps
 * @property {number} protectedGbps
 * @property {number} restoredGbps
 * @property {number} waitingGbps
 * @property {number} lostGbps
 * @property {number} displacedGbps
 * @property {number} unprotectedGbps
 * @property {string[]} fibresWoken
 * @property {number} setUpOrRetuned
 * @property {number} modules
 * @property {number} deltaW
 */
/** @typedef {{amplifierWakeSeconds?: number, transceiverWakeSeconds?: number}} WakeTimes */

/**
 * @param {Pick<Replanned, "hitGbps">} cut
 * @param {number} carriedGbps
 */
export const hitText = ({ hitGbps }, carriedGbps) =>
  hitGbps > 0 ? `${rate(hitGbps)} hit, ${percent(hitGbps / carriedGbps)} of the traffic` : "No traffic is hit";

/** @param {Pick<Replanned, "modules">} cut */
export const modulesText = ({ modules }) =>
  modules > 0 ? `assumes ${count(modules, "spare module")}` : "needs no spare module";

/**
 * One phrase for each thing that befalls some traffic, from the worst to the best.
 *
 * @param {Replanned} cut
 * @param {string} lack what unprotected traffic has none of
 * @param {WakeTimes} [times]
 */
export function restoration(cut, lack, { amplifierWakeSeconds = 0 } = {}) {
  const wait = amplifierWakeSeconds > 0 ? `, after ${duration(amplifierWakeSeconds)} or more` : "";
  /** @type {[string, number, string][]} */
  const outcomes = [
    ["lost", cut.lostGbps, "not restored"],
    ["lost", cut.displacedGbps, "not hit, but made to give way"],
    ["waiting", cut.waitingGbps, `restored once sleeping amplifiers have woken${wait}`],
    ["waiting", cut.unprotectedGbps, `left with no ${lack}`],
    ["restored", cut.restoredGbps, "carried on fibres that are awake"],
    ["on-backup", cut.protectedGbps, "on its backup"],
  ];
  return outcomes.filter(([, gbps]) => gbps > 0).map(([tone, gbps, text]) => ({ tone, text: `${rate(gbps)} ${text}` }));
}

/**
 * @param {Replanned} cut
 * @param {WakeTimes} [times]
 */
export function repairText(cut, { transceiverWakeSeconds = 0 } = {}) {
  const { setUpOrRetuned, fibresWoken, deltaW } = cut;
  const wait =
    setUpOrRetuned > 0 && transceiverWakeSeconds > 0 ? `, each taking ${duration(transceiverWakeSeconds)}` : "";
  return [
    `${count(setUpOrRetuned, "lightpath")} set up or retuned${wait}`,
    modulesText(cut),
    fibresWoken.length > 0 && `${count(fibresWoken.length, "fibre")} woken`,
    `${signed(deltaW, "W")}, with the cut link’s amplifiers off`,
  ]
    .filter(Boolean)
    .join(" · ");
}
