// @ts-check

import assert from "node:assert/strict";
import { test } from "node:test";
import { energy, yearly } from "#dashboard/ui/energy.js";

const PRICED = { pue: 1.5, pricePerKwh: 0.25, carbonGPerKwh: 200 };

test("a year's energy, money and CO₂ include the site's overhead", () => {
  assert.deepEqual(yearly(1000, PRICED), { kwh: 13_140, cost: 3285, co2Kg: 2628 });
  assert.equal(energy(yearly(1000, PRICED)), "13,140\u00a0kWh · cost 3,285 · 2,628\u00a0kg CO₂");
});

test("money and CO₂ are left out where the parameters do not price them", () => {
  assert.equal(energy(yearly(1000)), "8,760\u00a0kWh");
  assert.equal(energy({ kwh: 500, co2Kg: 0 }), "500\u00a0kWh · 0\u00a0kg CO₂");
});

test("a smaller amount has more decimals", () => {
  assert.deepEqual(
    [123.4, 12.34, 1.234, -0.01234].map((kwh) => energy({ kwh })),
    ["123\u00a0kWh", "12.3\u00a0kWh", "1.23\u00a0kWh", "−0.012\u00a0kWh"],
  );
});
