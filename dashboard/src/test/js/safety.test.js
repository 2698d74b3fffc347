// @ts-check

import assert from "node:assert/strict";
import { test } from "node:test";
import { lossesText, mendText, orderText, outOfOrder } from "#dashboard/audit/safety.js";

const [FIRST, SECOND, THIRD] = [{ rank: 1 }, { rank: 2 }, { rank: 3, needsEarlier: true }];

test("any order is offered only where it is safe", () => {
  assert.match(orderText([FIRST, SECOND], { ignored: false }), /any order/);
  assert.match(orderText([FIRST, SECOND, THIRD], { ignored: false }), /in this order: every first few are safe/);
  assert.doesNotMatch(orderText([FIRST, SECOND], { ignored: true }), /any order|safe/);
  assert.doesNotMatch(orderText([FIRST, SECOND, THIRD], { ignored: true }), /any order|safe/);
});

test("a choice is out of order if it skips what an action needs", () => {
  assert.equal(outOfOrder([FIRST, SECOND, THIRD]), undefined);
  assert.equal(outOfOrder([SECOND]), undefined);
  assert.equal(outOfOrder([FIRST, THIRD]), THIRD);
});

test("failing cuts are counted, with the worst and with what a mend leaves", () => {
  const losses = { losing: 2, worsened: 0, worstCut: "link A-B", worstGbps: 120, worstPercent: 12, fullest: {} };

  assert.match(lossesText(losses, 14), /^2 of 14 cuts lose traffic. The worst, of link A-B, loses 120.Gb.s \(12.0%\)/);
  assert.match(lossesText({ ...losses, losing: 0 }, 14), /^No cut loses/);
  assert.match(mendText({ titles: [], addedW: 300, stillLosing: 1 }), /adds 300.W, and leaves 1 cut losing/);
});
