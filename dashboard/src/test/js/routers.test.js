// @ts-check

import assert from "node:assert/strict";
import { test } from "node:test";
import { againstCap, bundlesOf, capsOf, lackOf, protectionOf, utilisation } from "#dashboard/plan/routers.js";

test("a bundle is all the lightpaths from one node to another, whatever their routes", () => {
  const bundles = bundlesOf([
    { id: "direct", route: ["A", "C"], gbps: 300, details: { capacityGbps: 400 } },
    { id: "round", route: ["A", "B", "C"], gbps: 0, details: { capacityGbps: 200 } },
    { id: "back", route: ["C", "A"], gbps: 100, details: { capacityGbps: 400 } },
  ]);

  assert.deepEqual(
    [...bundles.values()].map((bundle) => [bundle.id, bundle.members.length, utilisation(bundle)]),
    [
      ["A → C", 2, 0.5],
      ["C → A", 1, 0.25],
    ],
  );
  assert.equal(utilisation(undefined), 0);
});

test("a load at its cap is near it, and not over it", () => {
  const { everyLinkUp, afterCut } = capsOf({ maxUtilisation: 0.8 });

  assert.deepEqual(
    [0.7, 0.77, 0.800001, 0.81].map((share) => againstCap(share, everyLinkUp)),
    [null, "near", "near", "over"],
  );
  assert.equal(afterCut, 1);
});

test("a demand's own protection stands over that of the rules, even if it is none", () => {
  const rules = { protection: "reroute" };

  assert.equal(protectionOf({}, rules), "reroute");
  assert.equal(protectionOf({ protection: "1+1" }, rules), "1+1");
  assert.equal(protectionOf({ protection: "none" }, rules), null);
  assert.equal(protectionOf({}), null);
});

test("traffic under reroute lacks room, and never a backup", () => {
  assert.equal(lackOf([{ protectedBy: "reroute" }, { protectedBy: null }]), "room for a cut");
  assert.equal(lackOf([{ protectedBy: "1+1" }]), "backup");
  assert.equal(lackOf([{ protectedBy: "1+1" }, { protectedBy: "reroute" }]), "backup or no room for a cut");
});
