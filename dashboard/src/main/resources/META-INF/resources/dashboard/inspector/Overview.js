// What the inspector shows when nothing is picked: the saving, what needs attention, and the last change.

import { comparable, POWER_PARTS } from "../plan/Headline.js";
import { energy, yearly } from "../ui/energy.js";
import { decibels, number, percent, rate, watts } from "../ui/format.js";
import { d3, el, h } from "../ui/libraries.js";
import { facts, figures, meter, note, reference, section, splitBar } from "../ui/parts.js";
import { ChangeDetails } from "./ChangeDetails.js";

const FULLEST_SHOWN = 3;

const BASELINES = { shortest: "Shortest paths", "hop-by-hop": "Hop by hop" };

function wattsSection(plan) {
  const { power, saving } = plan;
  if (!comparable(plan)) {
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
  );
}

function amplifiersOnSection({ saving, parameters }) {
  if (!saving?.amplifiersOn) {
    return null;
  }
  const row = (each) => [
    BASELINES[each.baseline],
    watts(each.savedW),
    percent(each.percent / 100, 1),
    percent(each.changeablePercent / 100, 1),
  ];
  return section(
    "Saved with amplifiers on",
    figures(["Against", "Watts", "Of all", "Of changeable"], saving.amplifiersOn.map(row)),
    saving.amplifiersOn
      .filter((each) => each.unservedGbps > 0)
      .map((each) => note(`${BASELINES[each.baseline]} cannot carry ${rate(each.unservedGbps)} of this traffic.`)),
    saving.sleepW >= 0.5 &&
      note(
        `Switching off unused fibres ${parameters?.amplifierSleep === false ? "would save" : "saves"} ${watts(saving.sleepW)} more.`,
      ),
  );
}

function yearSection({ power, saving, parameters }) {
  const saved = (saving?.amplifiersOn ?? []).filter((each) => each.savedW >= 0.5);
  return section(
    parameters?.pue > 1 ? `In a year, at a PUE of ${parameters.pue}` : "In a year",
    el("p", energy(yearly(power.totalW, parameters))),
    saved.map((each) =>
      note(`Saves ${energy(yearly(each.savedW, parameters))} against ${BASELINES[each.baseline].toLowerCase()}.`),
    ),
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
    amplifiersOnSection(model.plan),
    yearSection(model.plan),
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
