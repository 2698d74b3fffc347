// @ts-check
// What the routers see of a plan: its bundles, their load against the caps, and each demand's protection.

/**
 * @typedef {object} Rules A plan's parameters, as far as routers go. Files leave out those that are not set.
 * @property {string} [ipRouting]
 * @property {string} [protection]
 * @property {number} [maxUtilisation]
 * @property {number} [maxUtilisationAfterCut]
 */
/** @typedef {{from: string, to: string, gbps: number, capacityGbps: number}} Load */
/** @typedef {{id: string, route: string[], gbps: number, details?: {capacityGbps: number}}} Member */
/** @typedef {Load & {id: string, members: Member[]}} Bundle All the lit lightpaths from one node to another. */

/** A bundle is nearly full from this share of its cap. */
export const NEAR_CAP = 0.95;

/** Loads are rounded in files, so a bundle at its cap may seem a hair above it. */
const ROUNDING = 1e-4;

/** @param {{from: string, to: string}} bundle */
export const bundleId = ({ from, to }) => `${from} → ${to}`;

/** @param {Member} lightpath */
export const bundleIdOf = ({ route }) => bundleId({ from: route[0], to: route[route.length - 1] });

/** @param {Load | null | undefined} load */
export const utilisation = (load) => (load?.capacityGbps ? load.gbps / load.capacityGbps : 0);

/**
 * @param {Member[]} lightpaths
 * @returns {Map<string, Bundle>} by id
 */
export function bundlesOf(lightpaths) {
  /** @type {Map<string, Bundle>} */
  const bundles = new Map();
  for (const lightpath of lightpaths) {
    const { route, gbps, details } = lightpath;
    const id = bundleIdOf(lightpath);
    const empty = { id, from: route[0], to: route[route.length - 1], gbps: 0, capacityGbps: 0, members: [] };
    /** @type {Bundle} */
    const bundle = bundles.get(id) ?? empty;
    bundle.gbps += gbps;
    bundle.capacityGbps += details?.capacityGbps ?? 0;
    bundle.members.push(lightpath);
    bundles.set(id, bundle);
  }
  return bundles;
}

/**
 * The shares of a bundle that traffic may fill.
 *
 * @param {Rules} [rules]
 */
export const capsOf = (rules) => ({
  everyLinkUp: rules?.maxUtilisation ?? 1,
  afterCut: rules?.maxUtilisationAfterCut ?? 1,
});

/**
 * @param {number} share
 * @param {number} cap
 * @returns {"over" | "near" | null}
 */
export const againstCap = (share, cap) => (share > cap + ROUNDING ? "over" : share >= NEAR_CAP * cap ? "near" : null);

/**
 * A demand's own protection, or else that of the rules; null for none.
 *
 * @param {{protection?: string}} demand
 * @param {Rules} [rules]
 */
export function protectionOf(demand, rules) {
  const protection = demand.protection ?? rules?.protection ?? "none";
  return protection === "none" ? null : protection;
}

/**
 * What unprotected traffic lacks, as it follows "with no".
 *
 * @param {Iterable<{protectedBy: string | null}>} demands
 */
export function lackOf(demands) {
  const kinds = new Set(Array.from(demands, (demand) => demand.protectedBy));
  if (!kinds.has("reroute")) {
    return "backup";
  }
  return kinds.has("1+1") ? "backup or no room for a cut" : "room for a cut";
}
