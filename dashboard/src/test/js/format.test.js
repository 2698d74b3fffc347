// @ts-check

import assert from "node:assert/strict";
import { test } from "node:test";
import { NONE, count, duration, number, percent, rate, signed, watts } from "#dashboard/ui/format.js";

test("a number has grouped thousands, a true minus and no negative zero", () => {
  assert.equal(number(13187.4), "13,187");
  assert.equal(number(-1.25, 2), "−1.25");
  assert.equal(number(-0.004, 2), "0.00");
});

test("a figure that is not known is a dash with no unit", () => {
  for (const unknown of [undefined, null, NaN, Infinity]) {
    assert.deepEqual([watts(unknown), percent(unknown), signed(unknown, "W")], [NONE, NONE, NONE]);
  }
});

test("a difference has its sign unless it rounds to zero", () => {
  assert.deepEqual(
    [12, -12, 0.2].map((value) => signed(value, "W")),
    ["+12\u00a0W", "−12\u00a0W", "0\u00a0W"],
  );
});

test("watts have a decimal only below 100", () => {
  assert.deepEqual([0, 22.5, 100.4].map(watts), ["0\u00a0W", "22.5\u00a0W", "100\u00a0W"]);
});

test("a rate takes the unit that suits it", () => {
  assert.deepEqual([0, 0.05, 12.34, 999, 1000, 120_000].map(rate), [
    "0\u00a0Gb/s",
    "50.0\u00a0Mb/s",
    "12.3\u00a0Gb/s",
    "999\u00a0Gb/s",
    "1.00\u00a0Tb/s",
    "120\u00a0Tb/s",
  ]);
});

test("a duration changes unit at 90 s, 90 min and 48 h", () => {
  assert.deepEqual([89.9, 90, 5399, 5400, 172_799, 172_800].map(duration), [
    "89\u00a0s",
    "2\u00a0min",
    "90\u00a0min",
    "2\u00a0h",
    "48\u00a0h",
    "2\u00a0days",
  ]);
});

test("only one of a thing is singular", () => {
  assert.deepEqual(
    [0, 1, 1200].map((value) => count(value, "link")),
    ["0 links", "1 link", "1,200 links"],
  );
});
