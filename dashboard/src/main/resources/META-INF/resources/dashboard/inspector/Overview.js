// What the inspector shows when nothing is picked: the saving, what needs attention, and the last change.

import { POWER_PARTS } from "../plan/Headline.js";
import { decibels, number, percent, rate, watts } from "../ui/format.js";
import { d3, el, h } from "../ui/libraries.js";
import { facts, meter, note, reference, section, splitBar } from "../ui/parts.js";
import { ChangeDetails } from "./ChangeDetails.js";

const FULLEST_SHOWN = 3;

function wattsSection({ power, saving }) {
  if (!saving) {
    return null;
  }
  const most = Math.max(power.totalW, saving.shortest.totalW);
  const bar = (label, each) => [
    el("span", label),
    splitBar([...POWER_PARTS.map(({ name, field }) => [name, each[field]]), ["rest", most - each.totalW]]),
    el("strong", watts(each.totalW)),
  ];
  return section(
    "Against shortest-path routing",
    el("div.comparison", bar("This plan", power), bar("Shortest", saving.shortest)),
    saving.estimated && note("The baseline is an estimate that errs low."),
    saving.shortestBlockedGbps > 0 && note(`Shortest path leaves ${rate(saving.shortestBlockedGbps)} blocked.`),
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
        ["Stretch, mean and worst", `${number(statistics.meanStretch, 2)}, ${number(statistics.worstStretch, 2)}`],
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
