// What the inspector shows when nothing is picked: where the watts go, what needs attention, and the last change.

import { POWER_PARTS } from "../plan/Headline.js";
import { decibels, number, percent, rate } from "../ui/format.js";
import { d3, el, h } from "../ui/libraries.js";
import { facts, figures, meter, note, reference, section, splitBar, swatch } from "../ui/parts.js";
import { ChangeDetails } from "./ChangeDetails.js";

const FULLEST_SHOWN = 3;

function wattsSection({ power, saving }) {
  const columns = [power, saving?.shortest, saving?.saved].filter(Boolean);
  const row = (label, field) => [label, ...columns.map((each) => number(each[field]))];
  const most = Math.max(power.totalW, saving?.shortest.totalW ?? 0);
  const bar = (label, each) => [
    el("span", label),
    splitBar([...POWER_PARTS.map(({ name, field }) => [name, each[field]]), ["rest", most - each.totalW]]),
  ];
  return section(
    "Where the watts go",
    saving && el("div.comparison", bar("This plan", power), bar("Shortest path", saving.shortest)),
    el(
      "div.totalled",
      figures(["W", "This plan", "Shortest", "Saved"].slice(0, columns.length + 1), [
        ...POWER_PARTS.map(({ name, label, field }) => row([swatch(name), label], field)),
        row("Total", "totalW"),
      ]),
    ),
    saving?.estimated && note("Shortest path is priced with no neighbours, which can only understate its watts."),
    saving?.shortestBlockedGbps > 0 && note(`Shortest path leaves ${rate(saving.shortestBlockedGbps)} blocked.`),
  );
}

function limitsSection({ plan }, pick) {
  const fullest = d3
    .sort(
      plan.fibres.filter((fibre) => fibre.fill > 0),
      (fibre) => -fibre.fill,
    )
    .slice(0, FULLEST_SHOWN);
  const weakest = d3.least(plan.lightpaths, (lightpath) => lightpath.details.marginDb);
  if (!weakest) {
    return null;
  }
  return section(
    "Closest to a limit",
    el(
      "ul.rows",
      fullest.map((fibre) =>
        el(
          "li",
          { key: `${fibre.link} ${fibre.from}` },
          reference(pick, "link", fibre.link, `${fibre.from} → ${fibre.to}`),
          meter(fibre.fill),
        ),
      ),
      el("li", reference(pick, "lightpath", weakest.id), `SNR margin ${decibels(weakest.details.marginDb)}`),
    ),
  );
}

export function Overview({ model, pick }) {
  const { statistics, change, origin } = model.plan;
  return [
    wattsSection(model.plan),
    limitsSection(model, pick),
    section(
      "Routing and grooming",
      facts(
        ["Stretch, mean and worst", `${number(statistics.meanStretch, 2)} and ${number(statistics.worstStretch, 2)}`],
        ["Traffic groomed", rate(statistics.groomedGbps)],
        ["Transponder utilisation", percent(statistics.tur)],
        ["Grooming ratio", percent(statistics.tgr)],
        origin && ["Strategy", origin.strategy],
        origin && ["Effort", origin.effort],
      ),
    ),
    change && section("Change from the plan before", h(ChangeDetails, { change, pick })),
  ];
}
