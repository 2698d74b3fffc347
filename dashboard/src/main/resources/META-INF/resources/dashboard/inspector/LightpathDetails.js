// A lightpath: its route, its settings, its budget, where its noise comes from, and why no cheaper mode works.

import { loadMeter } from "../plan/loadMeter.js";
import { atLimit, modeName } from "../plan/model.js";
import { bundleIdOf, utilisation } from "../plan/routers.js";
import { count, decibels, km, number, percent, quantity, rate, watts } from "../ui/format.js";
import { d3, el, h } from "../ui/libraries.js";
import { badge, facts, figures, note, reference, section } from "../ui/parts.js";
import { Explanation } from "./Explanation.js";
import { LongList } from "./LongList.js";

/** The nodes of a lightpath, where each arrow opens its link. */
export const routeLine = (lightpath, pick) =>
  el(
    "p.route",
    lightpath.route.map((node, hop) => [
      hop > 0 &&
        reference(
          pick,
          "link",
          lightpath.links[hop - 1],
          el("span", { role: "img", "aria-label": `link ${lightpath.links[hop - 1]}` }, "→"),
        ),
      el("span", node),
    ]),
  );

export const lightpathRow = (pick) => (lightpath) =>
  el(
    "li",
    { key: lightpath.id },
    el(
      "span",
      reference(pick, "lightpath", lightpath.id),
      el("span.note", ` ${lightpath.route[0]} → ${lightpath.route.at(-1)}`),
    ),
    el("span.figure", rate(lightpath.gbps)),
  );

export const marginText = (marginDb, parameters) => [
  decibels(marginDb),
  atLimit(marginDb, parameters) && badge("At its limit", "warn"),
];

function budgetSections({ sources, impairments, gsnrDb, penaltyDb, thresholdDb, marginDb, reserveDb, spareDb }) {
  const amount = (value, unit) => quantity(value, unit, value < 100 ? 2 : 0);
  return [
    section(
      "Budget",
      figures(
        ["At the receiver", "dB"],
        [
          ["GSNR, with all noise", gsnrDb],
          ["− Penalties", penaltyDb],
          ["− The mode's threshold", thresholdDb],
          ["= Margin", marginDb],
          ["− Reserve", reserveDb],
          ["= Left above the reserve", spareDb],
        ].map(([label, value]) => [label, number(value, 2)]),
      ),
    ),
    section(
      "Impairments",
      figures(
        ["Kind", "On its route", "Limit", "Penalty"],
        impairments.map(({ name, unit, value, limit, penaltyDb: costDb }) => [
          name,
          amount(value, unit),
          limit == null ? "none" : amount(limit, unit),
          decibels(costDb),
        ]),
      ),
    ),
    section(
      "Noise by source",
      figures(
        ["Source", "SNR alone", "Share"],
        sources.map(({ name, snrDb, share }) => [name, decibels(snrDb), percent(share)]),
      ),
    ),
  ];
}

/** Says why a lightpath with little load is lit. */
const bundleSection = ({ members, everyLinkUp, afterCut, cut, litFor }, caps) =>
  section(
    `Its bundle, of ${count(members, "member")}`,
    el(
      "ul.rows",
      el("li", "With every link up", loadMeter(utilisation(everyLinkUp), caps.everyLinkUp)),
      afterCut && el("li", `After a cut of ${cut}`, loadMeter(utilisation(afterCut), caps.afterCut)),
    ),
    litFor && note(`Why it is lit: without it, ${litFor}.`),
  );

function explanation({ budget, bundle, links, equipmentShare, cheaperModes }, caps, pick) {
  const filled = links.some((hop) => hop.fullLoadShare > 0);
  const noiseRow = (hop) => [
    reference(pick, "link", hop.link, `${hop.from} → ${hop.to}`),
    ...[hop.amplifierShare, hop.ownShare, hop.neighbourShare + hop.fullLoadShare].map((share) => percent(share)),
  ];
  const capped = links.filter((hop) => hop.outputHeadroomDb != null);
  const tightest = d3.least(capped, (hop) => hop.outputHeadroomDb);
  const modeRow = ({ mode, savedW, reason }) =>
    el("li", { key: mode }, el("div", el("strong", mode), ` would save ${watts(savedW)}`), note(reason));
  return [
    bundleSection(bundle, caps),
    ...budgetSections(budget),
    section(
      "Where its noise comes from",
      figures(["Link", "Amplifier", "Own", "Neighbours"], links.map(noiseRow)),
      equipmentShare > 0 && note(`The transmitter and the ROADMs add ${percent(equipmentShare)}.`),
      filled && note("Neighbours include the full load that free spectrum counts as."),
      tightest &&
        note(
          `The most driven amplifier, on ${tightest.link}, has ${decibels(tightest.outputHeadroomDb)} of output left.`,
        ),
    ),
    section(
      "Why no cheaper mode",
      cheaperModes.length
        ? h(LongList, { selector: "ul.steps", items: cheaperModes, row: modeRow })
        : note("Its mode is the cheapest for its load."),
    ),
  ];
}

export function LightpathDetails({ model, item: lightpath, pick, explain }) {
  const { id, details } = lightpath;
  const flows = model.plan.flows.filter((flow) => flow.lightpaths.includes(id) || flow.backup?.includes(id));
  const flowRow = (flow, at) =>
    el(
      "li",
      { key: at },
      el("span", reference(pick, "demand", flow.demand), !flow.lightpaths.includes(id) && badge("Backup")),
      el("span.figure", rate(flow.gbps)),
    );
  return [
    section("Route", routeLine(lightpath, pick)),
    section(
      "Settings",
      facts(
        ["Load", `${rate(lightpath.gbps)} of ${rate(details.capacityGbps)}`],
        ["Bundle", reference(pick, "bundle", bundleIdOf(lightpath))],
        ["Draw", watts(details.watts)],
        [lightpath.mode ? "Mode" : "Modulation @ code rate", modeName(lightpath)],
        ["Sub-carriers", lightpath.subcarriers && number(lightpath.subcarriers)],
        ["Centre", quantity(lightpath.centerThz, "THz", 5)],
        ["Width, slot", `${number(details.widthGhz, 1)}, ${quantity(details.slotGhz, "GHz", 1)}`],
        details.gridN != null && ["Grid slot", `n = ${details.gridN}, m = ${details.gridM}`],
        ["Launch power", quantity(lightpath.launchDbm, "dBm", 2)],
        ["SNR margin", marginText(details.marginDb, model.plan.parameters)],
        ["Length", km(details.km)],
      ),
    ),
    h(Explanation, { explain, kind: "lightpath", id, show: (value) => explanation(value, model.caps, pick) }),
    section(
      "Carries",
      flows.length
        ? h(LongList, { items: flows, row: flowRow })
        : note(model.reroutes ? "Nothing while every link is up." : "No traffic."),
      model.reroutes && note("Under reroute, its free capacity is room for traffic that a cut sends this way."),
    ),
  ];
}
