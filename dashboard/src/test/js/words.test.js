// @ts-check

import assert from "node:assert/strict";
import { test } from "node:test";
import { isFault, rankRanges } from "#dashboard/audit/words.js";

test("ranks that follow each other become a range", () => {
  assert.equal(rankRanges([1, 2, 3, 4, 5, 8, 10, 11]), "1-5,8,10-11");
  assert.equal(rankRanges([3]), "3");
  assert.equal(rankRanges([]), "");
});

test("a finding that only costs watts is no fault", () => {
  const concerns = ["short-of-margin", "idle", "not-carried", "costly-mode", "unknown-load"];

  assert.deepEqual(
    concerns.filter((concern) => isFault({ concern })),
    ["short-of-margin", "not-carried"],
  );
});
