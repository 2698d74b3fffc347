// @ts-check

import assert from "node:assert/strict";
import { test } from "node:test";
import { repairText, restoration } from "#dashboard/risk/restoration.js";

const CUT = {
  hitGbps: 300,
  protectedGbps: 0,
  restoredGbps: 200,
  waitingGbps: 0,
  lostGbps: 100,
  displacedGbps: 0,
  unprotectedGbps: 50,
  fibresWoken: [],
  setUpOrRetuned: 2,
  modules: 4,
  deltaW: -30,
};

test("only what befalls some traffic is told, the worst first", () => {
  assert.deepEqual(
    restoration(CUT, "room for a cut").map(({ text }) => text.replaceAll("\u00a0", " ")),
    ["100 Gb/s not restored", "50 Gb/s left with no room for a cut", "200 Gb/s carried on fibres that are awake"],
  );
});

test("a repair says how many modules it assumes", () => {
  assert.match(repairText(CUT, { transceiverWakeSeconds: 180 }), /each taking 3\smin · assumes 4 spare modules/);
  assert.match(repairText({ ...CUT, modules: 0 }), /retuned · needs no spare module/);
});
