// The tables of one plan, as tabs.

import { NONE, number, route, words } from "../ui/format.js";
import { icon } from "../ui/icons.js";
import { d3, el, h } from "../ui/libraries.js";
import { badge, meter } from "../ui/parts.js";
import { Table } from "../ui/Table.js";
import { loadMeter } from "./loadMeter.js";
import { atLimit, modeName, totalGbps } from "./model.js";
import { utilisation } from "./routers.js";

export const figure = (title, value, digits = 0) => ({
  title,
  value,
  numeric: true,
  show: (each) => number(each, digits),
});

export const causeName = (cause) => (cause === "snr" ? "SNR" : words(cause ?? "blocked"));

export const stateBadge = (state) => badge(words(state), state);

const shortRoute = (whole, { route: nodes }) =>
  el(
    "span.one-line",
    { title: whole },
    route([nodes[0], nodes.at(-1)]),
    nodes.length > 2 && el("span.note", ` via ${nodes.slice(1, -1).join(", ")}`),
  );

const margin = (marginDb, row) =>
  row.atLimit ? el("span.caution", { title: "At its limit" }, icon("alert"), number(marginDb, 2)) : number(marginDb, 2);

const LIGHTPATH_COLUMNS = [
  { title: "Lightpath", value: (row) => row.id },
  { title: "Route", value: (row) => route(row.route), show: shortRoute, wide: true },
  { title: "Mode", value: modeName },
  figure("Gb/s", (row) => row.gbps, 1),
  figure("km", (row) => row.details.km),
  figure("Centre THz", (row) => row.centerThz, 4),
  figure("Width GHz", (row) => row.details.widthGhz, 1),
  figure("Launch dBm", (row) => row.launchDbm, 1),
  { ...figure("Margin dB", (row) => row.details.marginDb), show: margin },
  figure("W", (row) => row.details.watts, 1),
];

const BUNDLE_COLUMNS = [
  { title: "Bundle", value: (row) => row.id },
  { title: "Load", value: utilisation, numeric: true, show: (share, row) => loadMeter(share, row.cap) },
  figure("Gb/s", (row) => row.gbps, 1),
  figure("Capacity Gb/s", (row) => row.capacityGbps),
  figure("Members", (row) => row.members.length),
];

const DEMAND_COLUMNS = [
  { title: "Demand", value: (row) => row.id },
  { title: "From", value: (row) => row.from },
  { title: "To", value: (row) => row.to },
  { title: "Protection", value: (row) => row.protectedBy ?? NONE },
  figure("Priority", (row) => row.priority ?? 0),
  figure("Offered Gb/s", (row) => row.gbps, 1),
  figure("Blocked Gb/s", (row) => totalGbps(row.blocked), 1),
  figure("Flows", (row) => row.flows.length),
];

const BLOCKED_COLUMNS = [
  { title: "Demand", value: (row) => row.demand },
  figure("Blocked Gb/s", (row) => row.gbps, 1),
  { title: "Cause", value: (row) => causeName(row.cause) },
  { title: "At", value: (row) => row.link ?? row.node ?? NONE },
  { title: "Reason", value: (row) => row.reason, wide: true },
];

const UNPROTECTED_COLUMNS = [
  { title: "Demand", value: (row) => row.id },
  figure("Unprotected Gb/s", (row) => totalGbps(row.unprotected), 1),
  { title: "Reason", value: (row) => row.unprotected[0].unprotected, wide: true },
];

const LINK_COLUMNS = [
  { title: "Link", value: (row) => row.id },
  { title: "State", value: (row) => row.state, show: stateBadge },
  figure("Fibres lit", (row) => row.fibres.filter((fibre) => fibre.state === "lit").length),
  { title: "Fullest fibre", value: (row) => d3.max(row.fibres, (fibre) => fibre.fill), numeric: true, show: meter },
  figure("km", (row) => row.km),
  figure("Lightpaths", (row) => d3.sum(row.fibres, (fibre) => fibre.lightpaths.length)),
  figure("Gb/s", (row) => totalGbps(row.fibres), 1),
  figure("Amplifiers W", (row) => d3.sum(row.fibres, (fibre) => fibre.watts)),
];

export const tableRows = (model) => ({
  lightpaths: model.plan.lightpaths.map((each) => ({
    ...each,
    atLimit: atLimit(each.details.marginDb, model.plan.parameters),
  })),
  bundles: [...model.bundles.values()].map((bundle) => ({ ...bundle, cap: model.caps.everyLinkUp })),
  demands: [...model.demands.values()],
  blocked: [...model.demands.values()].flatMap((demand) =>
    demand.blocked.map((part, at) => ({ ...part, key: `${at} ${demand.id}` })),
  ),
  unprotected: [...model.demands.values()].filter((demand) => demand.unprotected.length),
  links: [...model.links.values()],
});

export function tableTabs(rows, selection, pick, tools = {}) {
  const tab = (id, label, kind, table) => ({
    id,
    label,
    count: rows[id].length,
    alarming: (id === "blocked" || id === "unprotected") && rows[id].length > 0,
    content: h(Table, {
      noun: id,
      rows: rows[id],
      target: (row) => ({ kind, id: row.id ?? row.demand }),
      selection,
      pick,
      tools: tools[id],
      ...table,
    }),
  });
  return [
    tab("lightpaths", "Lightpaths", "lightpath", {
      columns: LIGHTPATH_COLUMNS,
      empty: ["Nothing is lit", "This plan carries no traffic."],
    }),
    tab("bundles", "Bundles", "bundle", {
      columns: BUNDLE_COLUMNS,
      firstOrder: { at: 1, direction: -1 },
      empty: ["Nothing is lit", "A bundle is all the lit lightpaths from one node to another."],
    }),
    tab("demands", "Demands", "demand", {
      columns: DEMAND_COLUMNS,
      empty: ["No traffic", "This network has no demands."],
    }),
    tab("blocked", "Blocked", "demand", {
      noun: "blocked demands",
      columns: BLOCKED_COLUMNS,
      empty: ["Nothing is blocked", "Every demand is carried in full."],
    }),
    rows.demands.some((demand) => demand.protectedBy) &&
      tab("unprotected", "Unprotected", "demand", {
        noun: "unprotected demands",
        columns: UNPROTECTED_COLUMNS,
        empty: [
          "Nothing is unprotected",
          "All protected traffic that is carried has its backup, or its room for every cut.",
        ],
      }),
    tab("links", "Links", "link", { columns: LINK_COLUMNS, empty: ["No links", "This network has only nodes."] }),
  ];
}
