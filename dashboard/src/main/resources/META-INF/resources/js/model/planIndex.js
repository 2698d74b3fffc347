// A scenario and its plan, joined and indexed for the views. Ids and values that files leave out are filled in here.

const DEFAULT_BAND = { bandCenterThz: 193.55, bandGhz: 2000 };

/** A fibre fuller than this is drawn and marked as nearly full. */
export const NEARLY_FULL = 0.8;

export const byId = (items) => new Map(items.map((item) => [item.id, item]));

export function indexPlan(scenario, plan) {
  const lightpaths = byId(plan.lightpaths.map((lightpath) => ({
    ...lightpath,
    ...lightpath.details,
    mode: lightpath.mode ?? `${lightpath.modulation}@${lightpath.codeRate}`,
    riders: [],
  })));
  const links = indexLinks(scenario, plan, lightpaths);
  const { bandCenterThz, bandGhz } = { ...DEFAULT_BAND, ...scenario.parameters, ...plan.parameters };
  return {
    scenario,
    plan,
    nodes: byId(scenario.nodes),
    links,
    fibres: [...links.values()].flatMap((link) => link.fibres),
    lightpaths,
    demands: indexDemands(scenario, plan, lightpaths),
    bandThz: [bandCenterThz - bandGhz / 2000, bandCenterThz + bandGhz / 2000],
  };
}

/** What a selection `{kind, id}` stands for in this plan, if it is still there. */
export function find(index, selection) {
  return selection && index[`${selection.kind}s`].get(selection.id);
}

function indexLinks(scenario, plan, lightpaths) {
  const links = byId(scenario.links.map((link) => ({ id: `${link.from}-${link.to}`, ...link, fibres: [] })));
  for (const fibre of plan.fibres) {
    links.get(fibre.link).fibres.push({ ...fibre, channels: [] });
  }
  for (const lightpath of lightpaths.values()) {
    lightpath.fibres = lightpath.links.map((id, hop) =>
      links.get(id).fibres.find((fibre) => fibre.from === lightpath.route[hop]));
    lightpath.fibres.forEach((fibre) => fibre.channels.push(lightpath));
  }
  return links;
}

function indexDemands(scenario, plan, lightpaths) {
  const demands = byId((scenario.demands ?? []).map((demand) =>
    ({ id: `${demand.from}>${demand.to}`, ...demand, working: [], backup: [], blocked: [], carriedGbps: 0 })));
  for (const flow of plan.flows) {
    const demand = demands.get(flow.demand);
    demand.carriedGbps += flow.gbps;
    for (const [role, ids] of [["working", flow.lightpaths], ["backup", flow.backup ?? []]]) {
      for (const lightpath of ids.map((id) => lightpaths.get(id))) {
        demand[role].push(lightpath);
        lightpath.riders.push({ demand, gbps: flow.gbps, backup: role === "backup" });
      }
    }
  }
  plan.blocked.forEach((blocked) => demands.get(blocked.demand).blocked.push(blocked));
  return demands;
}
