// A demand: what is blocked and why, the lightpaths that it rides, and its share of the watts.

import { POWER_PARTS } from "../plan/Headline.js";
import { totalGbps } from "../plan/model.js";
import { causeName } from "../plan/tables.js";
import { km, number, quantity, rate, route, watts } from "../ui/format.js";
import { el, h } from "../ui/libraries.js";
import { badge, facts, figures, note, reference, section, swatch } from "../ui/parts.js";
import { Explanation } from "./Explanation.js";
import { routeLine } from "./LightpathDetails.js";
import { LongList } from "./LongList.js";

const cutRow = ({ cut, severed, lostGbps, detours }) =>
  el(
    "li",
    { key: cut },
    el("strong", `A cut of ${cut}`),
    severed
      ? el("p.bad", "No fibre route is left.")
      : lostGbps > 0 && el("p.bad", `${rate(lostGbps)} lost until other lightpaths wake`),
    detours.map(({ gbps, routers }) => note(`${rate(gbps)} over ${route(routers)}`)),
  );

function explanation({ power, paths, shortestKm, cuts }) {
  if (!paths.length) {
    return null;
  }
  const pathRow = (path) => [
    `${rate(path.gbps)}${path.backup ? " backup" : ""}`,
    number(path.km),
    number(path.delayMs, 1),
    number(path.stretch, 2),
    number(path.watts, 1),
  ];
  return [
    section(
      "Length and delay",
      figures(["Flow", "km", "ms", "Stretch", "W"], paths.map(pathRow)),
      note(`The shortest route is ${km(shortestKm)}.`),
    ),
    cuts?.length > 0 &&
      section("The first second of a cut", h(LongList, { selector: "ul.steps", items: cuts, row: cutRow })),
    section(
      "Its share of the watts",
      el(
        "div.totalled",
        figures(
          ["Part", "Draw"],
          [
            ...POWER_PARTS.map(({ name, label, field }) => [[swatch(name), label], watts(power[field])]),
            ["Total", watts(power.totalW)],
          ],
        ),
      ),
    ),
  ];
}

export function DemandDetails({ model, item: demand, pick, explain, actions }) {
  const blockedRow = (part, at) =>
    el(
      "li",
      { key: at },
      el(
        "div",
        el("strong", rate(part.gbps)),
        badge(causeName(part.cause), "down"),
        part.link && [" at ", reference(pick, "link", part.link)],
      ),
      el("p", part.reason),
    );
  const chain = (ids) =>
    ids.map((id, hop) => {
      const lightpath = model.lightpaths.get(id);
      return el(
        "div.hop",
        reference(pick, "lightpath", id),
        hop > 0 && el("span.note", ` groomed at ${lightpath.route[0]}`),
        routeLine(lightpath, pick),
      );
    });
  const flowRow = (flow, at) =>
    el(
      "li",
      { key: at },
      el("strong", rate(flow.gbps)),
      chain(flow.lightpaths),
      flow.unprotected && [
        badge(demand.protectedBy === "reroute" ? "No room in some cut" : "No backup", "warn"),
        note(flow.unprotected),
      ],
      flow.backup?.length > 0 && [badge("Backup"), chain(flow.backup)],
    );
  return [
    el(
      "section.part",
      facts(
        ["From", demand.from],
        ["To", demand.to],
        ["Offered", rate(demand.gbps)],
        ["Carried", rate(totalGbps(demand.flows))],
        demand.protectedBy && [
          "Protection",
          demand.protectedBy === "1+1" ? `1+1, ${demand.disjoint ?? "link"} disjoint` : "reroute, on what stays lit",
        ],
        demand.maxDelayMs != null && ["Longest delay", quantity(demand.maxDelayMs, "ms", 1)],
        demand.unprotected.length > 0 && ["Unprotected", rate(totalGbps(demand.unprotected))],
        ["Priority", demand.priority],
      ),
      actions,
    ),
    demand.blocked.length > 0 && section("Blocked", el("ul.steps", demand.blocked.map(blockedRow))),
    demand.flows.length > 0 &&
      section("Routes", h(LongList, { selector: "ul.steps", items: demand.flows, row: flowRow })),
    h(Explanation, { explain, kind: "demand", id: demand.id, show: explanation }),
  ];
}
