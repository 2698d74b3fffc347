// Joins a scenario and its plan into the look-ups that the views need, and fills in what files leave out by default.

import { d3 } from "../ui/libraries.js";
import { bundleIdOf, bundlesOf, capsOf, protectionOf, utilisation } from "./routers.js";

const DEFAULT_BAND = { bandCenterThz: 193.55, bandGhz: 2000 };

const byId = (items) => new Map(items.map((item) => [item.id, item]));

export const fibreKey = (link, from) => JSON.stringify([link, from]);

/** The keys of the fibres that a lightpath crosses. */
export const fibresOf = (lightpath) => lightpath.links.map((link, hop) => fibreKey(link, lightpath.route[hop]));

/** Each fibre also has the bundles that cross it, fullest first. */
function linksOf(scenario, plan, bundles) {
  const riders = d3.rollup(
    plan.lightpaths.flatMap((lightpath) => fibresOf(lightpath).map((key) => ({ key, lightpath }))),
    (hops) =>
      d3.sort(
        hops.map((hop) => hop.lightpath),
        (lightpath) => lightpath.centerThz,
      ),
    (hop) => hop.key,
  );
  const uses = d3.group(plan.fibres, (fibre) => fibre.link);
  return scenario.links.map((link) => {
    const id = link.id ?? `${link.from}-${link.to}`;
    const fibres = (uses.get(id) ?? []).map((fibre) => {
      const key = fibreKey(id, fibre.from);
      const lightpaths = riders.get(key) ?? [];
      const crossing = new Set(lightpaths.map((lightpath) => bundles.get(bundleIdOf(lightpath))));
      return { ...fibre, key, lightpaths, bundles: d3.sort(crossing, (bundle) => -utilisation(bundle)) };
    });
    const state = link.down ? "down" : fibres.some((fibre) => fibre.state === "lit") ? "lit" : "dark";
    return { ...link, id, fibres, state };
  });
}

function demandsOf(scenario, plan) {
  const flows = d3.group(plan.flows, (flow) => flow.demand);
  const blocked = d3.group(plan.blocked, (part) => part.demand);
  return scenario.demands.map((demand) => {
    const id = demand.id ?? `${demand.from}>${demand.to}`;
    const own = flows.get(id) ?? [];
    return {
      ...demand,
      id,
      protectedBy: protectionOf(demand, plan.parameters ?? scenario.parameters),
      flows: own,
      blocked: blocked.get(id) ?? [],
      unprotected: own.filter((flow) => flow.unprotected),
    };
  });
}

export function modelOf(scenario, plan) {
  const rules = plan.parameters ?? scenario.parameters;
  const { bandCenterThz, bandGhz } = { ...DEFAULT_BAND, ...rules };
  const bundles = bundlesOf(plan.lightpaths);
  const demands = demandsOf(scenario, plan);
  return {
    plan,
    band: [bandCenterThz - bandGhz / 2000, bandCenterThz + bandGhz / 2000],
    nodes: byId(scenario.nodes),
    links: byId(linksOf(scenario, plan, bundles)),
    lightpaths: byId(plan.lightpaths),
    demands: byId(demands),
    bundles,
    caps: capsOf(rules),
    igp: rules?.ipRouting === "igp",
    reroutes: demands.some((demand) => demand.protectedBy === "reroute"),
  };
}

export const modeName = (lightpath) => lightpath.mode ?? `${lightpath.modulation}@${lightpath.codeRate}`;

const AT_LIMIT_DB = 0.05;

/** Whether a margin is no more than the rules demand. */
export const atLimit = (marginDb, parameters) => marginDb - (parameters?.marginDb ?? 0) < AT_LIMIT_DB;

export const totalGbps = (items) => d3.sum(items, (item) => item.gbps);

/** The nodes and the keys of the working and backup fibres that a selection stands for, or null if there are none. */
export function extentOf(model, selection) {
  const chain = (ids) => ids.flatMap((id) => fibresOf(model.lightpaths.get(id)));
  const extent = (ends, working, backup = []) => ({
    ends: new Set(ends),
    working: new Set(working),
    backup: new Set(backup),
    isRoute: ["lightpath", "bundle", "demand"].includes(selection.kind),
    link: selection.kind === "link" && selection.id,
  });
  const item = selection && model[`${selection.kind}s`]?.get(selection.id);
  switch (item && selection.kind) {
    case "link":
      return extent(
        [item.from, item.to],
        item.fibres.map((fibre) => fibre.key),
      );
    case "lightpath":
      return extent([item.route[0], item.route.at(-1)], fibresOf(item));
    case "bundle":
      return extent([item.from, item.to], item.members.flatMap(fibresOf));
    case "demand":
      return extent(
        [item.from, item.to],
        item.flows.flatMap((flow) => chain(flow.lightpaths)),
        item.flows.flatMap((flow) => chain(flow.backup ?? [])),
      );
    case "node":
      return extent(
        [item.id],
        linksAt(model, item.id).flatMap((link) => link.fibres.map((fibre) => fibre.key)),
      );
    default:
      return null;
  }
}

export const linksAt = (model, node) =>
  [...model.links.values()].filter((link) => link.from === node || link.to === node);
