// @ts-check

import assert from "node:assert/strict";
import { test } from "node:test";
import { firstSecond, fullestCut, gradeOf, worstFirst } from "#dashboard/risk/cuts.js";

/** @type {(link: string, lostGbps: number, severedGbps: number, gbps: number) => import("#dashboard/risk/cuts.js").Cut} */
const cut = (link, lostGbps, severedGbps, gbps) => ({
  link,
  links: [link],
  atOnce: {
    carriedGbps: 500 - lostGbps - severedGbps,
    lostGbps,
    severedGbps,
    fullest: { from: "A", to: "B", gbps, capacityGbps: 400 },
  },
});

const CUTS = [cut("calm", 0, 0, 380), cut("tight", 0, 0, 392), cut("spur", 0, 50, 100), cut("core", 20, 50, 420)];

/** @param {number} at */
const texts = (at) => firstSecond(CUTS[at].atOnce, 0.95).map(({ text }) => text.replaceAll("\u00a0", " "));

test("lost traffic is worse than traffic that is cut off, and that than a full bundle", () => {
  assert.deepEqual(
    worstFirst(CUTS).map(({ link, atOnce }) => [link, gradeOf(atOnce, 0.95)]),
    [
      ["core", "lost"],
      ["spur", "severed"],
      ["tight", "past-cap"],
      ["calm", "carried"],
    ],
  );
  assert.equal(fullestCut(CUTS.slice(0, 3))?.link, "tight");
  assert.equal(fullestCut([]), undefined);
});

test("the words lead with what is carried", () => {
  assert.deepEqual(texts(0), ["All 500 Gb/s carried at once", "fullest bundle A → B at 95%"]);
  assert.deepEqual(texts(3), [
    "430 Gb/s of 500 Gb/s carried at once",
    "20 Gb/s lost until other lightpaths wake",
    "50 Gb/s cut off, with no fibre route left",
    "fullest bundle A → B at 105%, past the cap of 95%",
  ]);
});
