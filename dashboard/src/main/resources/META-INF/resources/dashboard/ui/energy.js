// Watts in the units of a budget.

import { number, quantity } from "./format.js";

const HOURS_A_YEAR = 8760;

/** What so many watts use in a year, site overhead included; money and CO₂ only where the parameters price them. */
export function yearly(watts, { pue = 1, pricePerKwh, carbonGPerKwh } = {}) {
  const kwh = (watts * HOURS_A_YEAR * pue) / 1000;
  return { kwh, cost: kwh * pricePerKwh, co2Kg: (kwh * carbonGPerKwh) / 1000 };
}

/** The money and CO₂ of an amount of energy, as far as they are known. */
export const budgetParts = ({ cost, co2Kg }) =>
  [Number.isFinite(cost) && `cost ${number(cost)}`, Number.isFinite(co2Kg) && quantity(co2Kg, "kg CO₂")].filter(
    Boolean,
  );

export const energy = (use) => [quantity(use.kwh, "kWh"), ...budgetParts(use)].join(" · ");
