// The figures to read from across the room.

import { count, NONE, number, rate, rateParts, watts } from "../ui/format.js";
import { icon } from "../ui/icons.js";
import { el } from "../ui/libraries.js";
import { figures, splitBar, swatch } from "../ui/parts.js";

export const POWER_PARTS = [
  { name: "transponders", label: "Transponders", field: "transpondersW" },
  { name: "grooming", label: "Grooming", field: "groomingW" },
  { name: "amplifiers", label: "Amplifiers", field: "amplifiersW" },
];

export const tile = (name, label, [value, unit], detail) =>
  el(
    "div.tile",
    { class: name },
    el("dt", label),
    el("dd.value", el("strong", value), unit && el("span", ` ${unit}`)),
    el("dd.detail", detail),
  );

/** Where amplifiers sleep, the saving with all of them on stands beside it. */
function savingTile({ saving, statistics, parameters }) {
  const label = "Saving";
  if (!saving) {
    return tile("saving", label, [NONE], "not in this plan");
  }
  if (!comparable({ saving, statistics })) {
    return tile("saving", label, [NONE], "baseline carries less");
  }
  const awake = parameters?.amplifierSleep !== false && saving.amplifiersOn?.[0];
  return tile(
    saving.percent > 0 ? "saving good" : "saving",
    awake ? "Saving with sleep" : label,
    [number(saving.percent, 1), "%"],
    awake ? `${number(awake.percent, 1)}% with amplifiers on` : "against shortest path",
  );
}

/** Whether shortest paths carry the same traffic as the plan. */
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

function trafficTile({ statistics: { carriedGbps, blockedGbps } }, showBlocked) {
  const detail =
    blockedGbps > 0
      ? el(
          "button.reference.bad",
          { type: "button", onClick: showBlocked },
          icon("alert"),
          `${rate(blockedGbps)} blocked`,
        )
      : [icon("check"), "nothing blocked"];
  return tile("traffic", "Traffic carried", rateParts(carriedGbps), detail);
}

function marginTile({ statistics: { worstMarginDb }, lightpaths, parameters }) {
  const label = "Worst SNR margin";
  if (worstMarginDb == null) {
    return tile("margin", label, [NONE], "nothing is lit");
  }
  const reserveDb = parameters?.marginDb;
  const detail = reserveDb
    ? `includes ${number(reserveDb, 1)} dB reserve`
    : `of ${count(lightpaths.length, "lightpath")}`;
  return tile("margin", label, [number(worstMarginDb, 2), "dB"], detail);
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
export function Headline({ plan, powerLabel, showBlocked, children }) {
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
    savingTile(plan),
    splitTile(plan),
    boundTile(plan),
    trafficTile(plan, showBlocked),
    marginTile(plan),
    fibresTile(plan),
    children,
  );
}
