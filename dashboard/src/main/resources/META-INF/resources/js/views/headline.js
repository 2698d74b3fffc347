// The figures to read from across the room.

import * as format from "../lib/format.js";
import { el } from "../lib/ui.js";

export const POWER_PARTS = [
  { key: "transpondersW", label: "Transponders", class: "part-1" },
  { key: "groomingW", label: "Grooming", class: "part-2" },
  { key: "amplifiersW", label: "Amplifiers", class: "part-3" },
];

/** `children` are further figures, such as the age of a live plan. */
export function Headline({ plan, powerLabel, children }) {
  const { power, saving, bounds, statistics } = plan;
  return el("section.headline", { "aria-label": "Headline" },
    el("div.card.power",
      el(Figure, { label: powerLabel, value: format.watts(power.totalW), large: true }, boundNote(power, bounds)),
      el(SavingFigure, { saving, blockedGbps: statistics.blockedGbps }),
      el(PowerParts, { power, saving })),
    el("div.card.figures",
      el(Figure, { label: "Traffic carried", value: format.rate(statistics.carriedGbps) },
        statistics.blockedGbps > 0
          ? el("span.bad", `▲ ${format.rate(statistics.blockedGbps)} blocked`)
          : "nothing blocked"),
      el(Figure, { label: "Fibres lit", value: `${statistics.litFibres}\u00a0of ${statistics.fibres}` },
        fibreNote(plan.fibres)),
      el(Figure, { label: "Worst SNR margin", value: format.db(statistics.worstMarginDb) },
        `of ${format.count(plan.lightpaths.length, "lightpath")}`),
      children));
}

/** Whatever follows the first no-break space in `value` is its unit, and is set smaller. */
export function Figure({ label, value, large, tone, children }) {
  const [amount, ...unit] = value.split("\u00a0");
  return el("div.figure", { class: large && "large", role: "group", "aria-label": label },
    el("div.label", label),
    el("div.value", { class: tone }, amount, unit.length > 0 && el("span.unit", ` ${unit.join(" ")}`)),
    el("div.note", children));
}

function boundNote(power, bounds) {
  return bounds?.totalW > 0 && el("span",
    { title: `No plan that carries this traffic under these rules draws less than ${format.watts(bounds.totalW)}` },
    `${format.percent(power.totalW / bounds.totalW - 1)} above lower bound`);
}

function fibreNote(fibres) {
  const [dark, down] = ["dark", "down"].map((state) => fibres.filter((fibre) => fibre.state === state).length);
  return [`${dark} dark`, down > 0 && [", ", el("span.bad", `✕ ${down} down`)]];
}

function SavingFigure({ saving, blockedGbps }) {
  const label = "Saved vs shortest path";
  if (!saving) {
    return el(Figure, { label, value: format.percent(undefined), large: true }, "not stated in this plan");
  }
  const unequal = Math.abs(saving.shortestBlockedGbps - blockedGbps) > 0.5;
  return el(Figure, { label, value: `${format.number(saving.percent, 1)}\u00a0%`, large: true, tone: saving.percent > 0 && "good" },
    `${saving.estimated ? "at least " : ""}${format.watts(saving.saved.totalW)}`,
    unequal
      ? el("div", `unequal traffic: it blocks ${format.rate(saving.shortestBlockedGbps)}`)
      : ` of ${format.watts(saving.shortest.totalW)}`);
}

function PowerParts({ power, saving }) {
  const mostW = Math.max(1, ...POWER_PARTS.flatMap(({ key }) => [power[key], saving?.shortest[key] ?? 0]));
  const width = (value) => ({ width: `${(100 * value) / mostW}%` });
  return el("table.parts", { "aria-label": "Power by part" },
    el("thead", el("tr", el("td", { colSpan: 2 }), el("th", "Draws"), saving && el("th", "Saved"))),
    el("tbody", POWER_PARTS.map((part) => el("tr",
      el("th", { scope: "row" }, part.label),
      el("td.bars", el("div",
        saving && el("i.baseline", {
          style: width(saving.shortest[part.key]),
          title: `Shortest path: ${format.watts(saving.shortest[part.key])}`,
        }),
        el("i", { class: part.class, style: width(power[part.key]) }))),
      el("td", `${format.number(power[part.key])} W`),
      saving && el("td.muted", `${format.number(saving.saved[part.key])} W`)))));
}
