// @ts-check
// The risks of the lit plan: the first second of each cut at once, and its restoration when the re-plans are done.

import { lackOf } from "../plan/routers.js";
import { figure } from "../plan/tables.js";
import { cutName, targetOf, trafficOf } from "../risk/cuts.js";
import { hitText, repairText, restoration } from "../risk/restoration.js";
import { outcomeColumn, RiskView } from "../risk/RiskView.js";
import { count, number } from "../ui/format.js";
import { el, h } from "../ui/libraries.js";
import { button, emptyState, note, problem, progressBar, section } from "../ui/parts.js";
import { Table } from "../ui/Table.js";
import { useAction } from "./action.js";
import { get, networkPath } from "./api.js";
import { usePaced } from "./paced.js";

/** @typedef {import("../risk/cuts.js").Cut} Cut */
/** @typedef {Cut & import("../risk/restoration.js").Replanned} Restored */
/** @typedef {import("../risk/RiskView.js").Model} Model */
/** @typedef {import("../risk/RiskView.js").Target} Target */
/** @typedef {{value?: {revision: number, cuts: Restored[]}, error?: Error}} Restorations */

const COLUMNS = [
  { title: "Cut", value: cutName },
  figure("Hit Gb/s", (/** @type {Restored} */ cut) => cut.hitGbps),
  outcomeColumn("Restored", "restored", (/** @type {Restored} */ cut) => cut.restoredGbps + cut.protectedGbps),
  outcomeColumn("Waiting", "waiting", (/** @type {Restored} */ cut) => cut.waitingGbps),
  outcomeColumn("Not restored", "lost", (/** @type {Restored} */ cut) => cut.lostGbps + cut.displacedGbps),
  figure("Modules", (/** @type {Restored} */ cut) => cut.modules),
  {
    ...figure("Change W", (/** @type {Restored} */ cut) => cut.deltaW),
    show: (/** @type {number} */ deltaW) => number(deltaW, 0, "exceptZero"),
  },
];

/**
 * The `{value, error}` of a route that lists the cuts, kept up to date. A null `subject` asks for nothing.
 *
 * @param {string} networkId
 * @param {"first-second" | "survive"} route
 * @param {unknown} subject
 * @param {number} revision
 */
export const useCuts = (networkId, route, subject, revision) =>
  usePaced({
    subject,
    version: revision,
    rest: 10,
    ask: (/** @type {AbortSignal} */ signal) => get(`${networkPath(networkId)}/${route}`, { signal }),
  });

/**
 * @param {Restored} cut
 * @param {Model} model
 */
export const restorationPhrases = (cut, { plan, demands }) =>
  restoration(cut, lackOf(demands.values()), plan.parameters).map(({ tone, text }) =>
    el("span.outcome", { class: tone }, text),
  );

/**
 * @param {Restorations} answer
 * @param {Cut | undefined} picked
 * @param {(target: Target) => void} pick
 */
function restorationCard({ value, error }, picked, pick) {
  const modules = Math.max(0, ...(value?.cuts ?? []).map((cut) => cut.modules));
  const waiting = error
    ? emptyState("The cuts could not be planned", null, problem(error))
    : emptyState("Planning every cut…", "One plan for each link and each shared-risk group.", progressBar(null));
  return el(
    "section.card",
    { "aria-label": "Restoration" },
    el("header", el("h2", "Restoration, minutes later"), value && el("span.note", `at revision ${value.revision}`)),
    value
      ? [
          el(
            "p.note.lead",
            "What a new plan carries once its lightpaths are lit. ",
            modules > 0
              ? `It assumes up to ${count(modules, "spare module")} in one cut, at the sites that need them.`
              : "No cut needs a spare module.",
          ),
          h(Table, {
            noun: "restorations",
            columns: COLUMNS,
            rows: value.cuts,
            firstOrder: { at: 1, direction: -1 },
            target: targetOf,
            selection: picked && targetOf(picked),
            pick,
            empty: ["Nothing to cut", "No link is in service."],
          }),
        ]
      : waiting,
  );
}

/**
 * @param {object} props
 * @param {string} props.networkId
 * @param {Model} props.model of the lit plan
 * @param {unknown} props.landmark changes with every plan that more than traffic led to
 * @param {import("../risk/RiskView.js").Picking} props.picking
 * @param {false | ((cut: Cut) => Promise<void>)} props.preview false for a reader
 */
export function LiveRisk({ networkId, model, landmark, picking, preview }) {
  const { plan } = model;
  const action = useAction();
  const atOnce = useCuts(networkId, "first-second", landmark, plan.revision);
  /** @type {Restorations} */
  const later = useCuts(networkId, "survive", landmark, plan.revision);
  if (!atOnce.value) {
    return atOnce.error
      ? emptyState("The cuts could not be tried", null, problem(atOnce.error))
      : emptyState("Trying every cut…", null, progressBar(null));
  }
  /** @type {Parameters<typeof RiskView>[0]["more"]} */
  const more = (picked, pick) => {
    const cut = later.value?.cuts.find((each) => each.link === picked?.link && each.riskGroup === picked.riskGroup);
    return {
      tool:
        preview &&
        picked &&
        button("Preview cut", () => action.run(() => preview(picked)), { "aria-disabled": action.busy }),
      details: [
        cut &&
          section(
            "Restoration, minutes later",
            el("span", hitText(cut, trafficOf(cut.atOnce))),
            restorationPhrases(cut, model),
            later.value?.revision !== atOnce.value.revision &&
              note(`This was planned for revision ${later.value?.revision}.`),
            (cut.hitGbps > 0 || cut.setUpOrRetuned > 0) && note(repairText(cut, plan.parameters)),
          ),
        action.error && el("div.part", problem(action.error)),
      ],
      card: restorationCard(later, picked, pick),
    };
  };
  return h(RiskView, { model, picking, more, ...atOnce.value });
}
