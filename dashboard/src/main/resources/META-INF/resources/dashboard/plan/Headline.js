// The figures to read from across the room.

import { NONE, number, rate, rateParts, watts } from "../ui/format.js";
import { icon } from "../ui/icons.js";
import { el } from "../ui/libraries.js";
import { figures, splitBar, swatch } from "../ui/parts.js";
import { atLimit } from "./model.js";

export const POWER_PARTS = [
  { name: "transponders", label: "Transponders", field: "transpondersW" },
  { name: "grooming", label: "Grooming", field: "groomingW" },
  { name: "amplifiers", label: "Amplifiers", field: "amplifiersW" },
];

export const BASELINES = { shortest: "shortest paths", "hop-by-hop": "hop by hop" };

/** The baseline that a saving's `shortest`, `saved` and `percent` are about. */
export const baselineOf = (saving) => BASELINES[saving?.baseline ?? "shortest"];

/** Each of `details` is a line, or falsy. */
export const tile = (name, label, [value, unit], ...details) =>
  el(
    "div.tile",
    { class: name },
    el("dt", label),
    el("dd.value", el("strong", value), unit && el("span", ` ${unit}`)),
    details.filter(Boolean).map((detail) => el("dd.detail", detail)),
  );

/** Where amplifiers sleep, the saving with all of them on stands below; otherwise the second baseline, or what the only one is. */
function savingTile({ saving, statistics, parameters }, reroutes) {
  if (!saving) {
    return tile("saving", "Saving", [NONE], "not in this plan");
  }
  const asleep = parameters?.amplifierSleep !== false;
  const own = saving.baseline ?? "shortest";
  const other = saving.amplifiersOn?.find((each) => (each.baseline === own) === asleep);
  const below =
    other?.percent != null
      ? `${number(other.percent, 1)}% ${asleep ? "with amplifiers on" : `against ${BASELINES[other.baseline]}`}`
      : saving.baseline && (reroutes ? "sized for the same cuts" : "under IGP routing");
  const label = asleep ? "Saving with sleep" : "Saving, amplifiers on";
  if (!comparable({ saving, statistics })) {
    return tile(
      "saving",
      label,
      [NONE],
      saving.baseline ? "hop by hop carries less" : "shortest paths carry less",
      below,
    );
  }
  return tile(
    saving.percent > 0 ? "saving good" : "saving",
    label,
    [number(saving.percent, 1), "%"],
    `against ${baselineOf(saving)}`,
    below,
  );
}

/** Whether the baseline carries the same traffic as the plan. */
export const comparable = ({ saving, statistics }) =>
  saving?.percent != null && Math.abs(saving.shortestBlockedGbps - statistics.blockedGbps) <= 1e-3;

function boundTile({ bounds, power }) {
  const label = "Over lower bound";
  if (!bounds) {
    return tile("bound", label, [NONE], "not in this plan");
  }
  const gap = bounds.totalW > 0 ? [number(100 * (power.totalW / bounds.totalW - 1), 1), "%"] : [NONE];
  return tile("bound", label, gap, `bound ${watts(bounds.totalW)}`);
}

function trafficTile({ statistics: { carriedGbps, blockedGbps, unprotectedGbps } }, showTable) {
  const alarm = (gbps, table, tone) =>
    gbps > 0 &&
    el(
      "button.reference",
      { type: "button", class: tone, onClick: () => showTable(table) },
      icon("alert"),
      `${rate(gbps)} ${table}`,
    );
  return tile(
    "traffic",
    "Traffic carried",
    rateParts(carriedGbps),
    alarm(blockedGbps, "blocked", "bad") || [icon("check"), "nothing blocked"],
    alarm(unprotectedGbps, "unprotected", "caution"),
  );
}

function marginTile({ statistics: { worstMarginDb }, parameters }) {
  const label = "Worst SNR margin";
  if (worstMarginDb == null) {
    return tile("margin", label, [NONE], "nothing is lit");
  }
  const reserveDb = parameters?.marginDb;
  return tile(
    "margin",
    label,
    [number(worstMarginDb, 2), "dB"],
    reserveDb ? `${number(reserveDb, 1)} dB required` : "none required",
    atLimit(worstMarginDb, parameters) && el("span.caution", icon("alert"), "at its limit"),
  );
}

function fibresTile({ statistics: { litFibres, fibres }, fibres: uses }) {
  const down = uses.filter((fibre) => fibre.state === "down").length;
  const dark = uses.filter((fibre) => fibre.state === "dark").length;
  return tile(
    "fibres",
    "Fibres lit",
    [number(litFibres), `of ${number(fibres)}`],
    [`${number(dark)} dark`, down > 0 && el("span.bad", icon("alert"), `${down} down`)],
  );
}

function splitTile({ power, saving, statistics }) {
  const columns = [power, comparable({ saving, statistics }) && saving.saved].filter(Boolean);
  const row = ({ name, label, field }) => [[swatch(name), label], ...columns.map((each) => number(each[field]))];
  return el(
    "div.tile.split",
    el("dt.unseen", "Watts by part"),
    el("dd", figures(["W", "Drawn", "Saved"].slice(0, columns.length + 1), POWER_PARTS.map(row))),
  );
}

/** `children` are further tiles. */
export function Headline({ model, powerLabel, showTable, children }) {
  const { plan } = model;
  const { power } = plan;
  return el(
    "dl.headline.card",
    { "aria-label": "Headline figures" },
    tile(
      "power",
      powerLabel,
      [number(power.totalW), "W"],
      splitBar(POWER_PARTS.map(({ name, field }) => [name, power[field]])),
    ),
    savingTile(plan, model.reroutes),
    splitTile(plan),
    boundTile(plan),
    trafficTile(plan, showTable),
    marginTile(plan),
    fibresTile(plan),
    children,
  );
}
