// @ts-check

import "./libraries.js";
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { atLimit, extentOf, fibreKey, modelOf } from "#dashboard/plan/model.js";

const SCENARIO = {
  nodes: [{ id: "A" }, { id: "B" }, { id: "C" }],
  links: [
    { from: "A", to: "B" },
    { id: "east", from: "B", to: "C" },
    { from: "A", to: "C" },
    { id: "old", from: "A", to: "C", down: true },
    { id: "spare", from: "A", to: "B" },
  ],
  demands: [
    { from: "A", to: "C", gbps: 100 },
    { id: "video", from: "A", to: "B", gbps: 50 },
  ],
};

const PLAN = {
  lightpaths: [
    { id: "long", route: ["A", "B", "C"], links: ["A-B", "east"], centerThz: 193.6 },
    { id: "short", route: ["A", "B"], links: ["A-B"], centerThz: 193.1 },
    { id: "direct", route: ["A", "C"], links: ["A-C"], centerThz: 193.1 },
  ],
  flows: [
    { demand: "A>C", gbps: 100, lightpaths: ["long"], backup: ["direct"] },
    { demand: "video", gbps: 30, lightpaths: ["short"], unprotected: "no room" },
  ],
  blocked: [{ demand: "video", gbps: 20 }],
  fibres: [
    { link: "A-B", from: "A", state: "lit" },
    { link: "A-B", from: "B", state: "dark" },
    { link: "east", from: "B", state: "lit" },
    { link: "A-C", from: "A", state: "lit" },
    { link: "old", from: "A", state: "down" },
    { link: "spare", from: "A", state: "dark" },
  ],
};

const model = modelOf(SCENARIO, PLAN);

/** @param {{id: string}[]} items */
const idsOf = (items) => items.map((item) => item.id);

// Files leave out the parameters that were not set. SchemaTest holds the schema's defaults to the planner's.
test("a scenario that sets no band has the planner's default one", () => {
  const schema = new URL("../../../../docs/schemas/scenario.schema.json", import.meta.url);
  const { bandCenterThz, bandGhz } = JSON.parse(readFileSync(schema, "utf8")).$defs.parameters.properties;
  const halfThz = bandGhz.default / 1000 / 2;

  assert.deepEqual(model.band, [bandCenterThz.default - halfThz, bandCenterThz.default + halfThz]);
});

test("the band that a plan was made under stands over the scenario's", () => {
  const scenario = { ...SCENARIO, parameters: { bandCenterThz: 193, bandGhz: 4000 } };

  assert.deepEqual(modelOf(scenario, PLAN).band, [191, 195]);
  assert.deepEqual(
    modelOf(scenario, { ...PLAN, parameters: { bandCenterThz: 190, bandGhz: 1000 } }).band,
    [189.5, 190.5],
  );
});

test("a link is lit if either fibre is, and is named by its ends unless it has an id", () => {
  assert.deepEqual(
    [...model.links].map(([id, link]) => `${id} ${link.state}`),
    ["A-B lit", "east lit", "A-C lit", "old down", "spare dark"],
  );
});

test("a fibre has the lightpaths of its own direction, by rising frequency", () => {
  const [forward, backward] = model.links.get("A-B").fibres;

  assert.deepEqual(idsOf(forward.lightpaths), ["short", "long"]);
  assert.deepEqual(backward.lightpaths, []);
});

test("a demand has its own flows, blocked parts and unprotected flows", () => {
  const [whole, partial] = [model.demands.get("A>C"), model.demands.get("video")];

  assert.deepEqual([whole.flows, whole.blocked, whole.unprotected], [[PLAN.flows[0]], [], []]);
  assert.deepEqual([partial.blocked, partial.unprotected], [PLAN.blocked, [PLAN.flows[1]]]);
});

test("a protected demand stands for its working fibres and, apart from them, its backup's", () => {
  const extent = extentOf(model, { kind: "demand", id: "A>C" });

  assert.deepEqual(extent?.ends, new Set(["A", "C"]));
  assert.deepEqual(extent?.working, new Set([fibreKey("A-B", "A"), fibreKey("east", "B")]));
  assert.deepEqual(extent?.backup, new Set([fibreKey("A-C", "A")]));
});

test("a selection that the plan no longer has stands for nothing", () => {
  assert.equal(extentOf(model, { kind: "lightpath", id: "gone" }), null);
  assert.equal(extentOf(model, null), null);
});

test("a margin is at the limit within 0.05 dB of the required one", () => {
  assert.equal(atLimit(2.04, { marginDb: 2 }), true);
  assert.equal(atLimit(2.06, { marginDb: 2 }), false);
  assert.equal(atLimit(0.04, undefined), true);
});
