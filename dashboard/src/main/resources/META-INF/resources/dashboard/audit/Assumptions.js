// What the audit's figures rest on, for a reader who did not run it.

import { el } from "../ui/libraries.js";

/** `notes` are what was assumed when the list of lit lightpaths was read. */
export function Assumptions({ parameters = {}, cuts, notes = [] }) {
  const { amplifierSleep = true, marginDb = 0, pue = 1, pricePerKwh, carbonGPerKwh } = parameters;
  const budget = [
    `a PUE of ${pue}`,
    pricePerKwh != null && `a price of ${pricePerKwh} a kWh`,
    carbonGPerKwh != null && `${carbonGPerKwh} g of CO₂ a kWh`,
  ];
  const lines = [
    `Watts and margins are computed from the scenario, not measured. Each lightpath must keep ${marginDb} dB.`,
    amplifierSleep ? "The amplifiers of an unused fibre may sleep." : "Amplifiers stay on.",
    cuts.ipRouting === "igp"
      ? "Routers follow IGP shortest paths, and a bundle shares its load among its members."
      : "Traffic follows tunnels, and after a cut is taken to get the best there are.",
    `A year is at today’s traffic, with ${budget.filter(Boolean).join(", ")}.`,
    ...notes,
  ];
  return el(
    "section.assumptions.card",
    { "aria-label": "Assumptions" },
    el("header", el("h2", "Assumptions")),
    el(
      "ul",
      lines.map((line) => el("li", line)),
    ),
  );
}
