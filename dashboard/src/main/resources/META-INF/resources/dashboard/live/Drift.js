// How far re-planning has drifted from a fresh plan, and what catching up would disturb.

import { count, percent, rate, watts } from "../ui/format.js";
import { el } from "../ui/libraries.js";
import { button, problem } from "../ui/parts.js";
import { useAction } from "./action.js";
import { call, networkPath } from "./api.js";
import { usePaced } from "./paced.js";
import { interruptions } from "./WhatIfBar.js";

/** Two searches from nothing differ by about so much. */
const LEAST_SHARE = 0.005;

function verdict({ before, plan }) {
  const savedW = before.power.totalW - plan.power.totalW;
  const moreGbps = plan.statistics.carriedGbps - before.statistics.carriedGbps;
  const unblocks = before.statistics.blockedGbps > 0 && moreGbps > 1e-3;
  if (
    !unblocks &&
    (savedW <= LEAST_SHARE * before.power.totalW || plan.statistics.blockedGbps > before.statistics.blockedGbps + 1e-3)
  ) {
    return null;
  }
  const gain = unblocks
    ? `carry ${rate(moreGbps)} more`
    : `save ${watts(savedW)} (${percent(savedW / before.power.totalW, 1)})`;
  return [
    el("strong", `An optimise would ${gain}`),
    `, with ${count(plan.change.touched, "change")} to equipment and ${interruptions(plan.change)}.`,
  ];
}

/** Asks only while the lit plan is a re-plan, and leaves the gateway to a what-if that is shown. */
export function Drift({ networkId, feed: { snapshot, summary, landmark }, whatIf }) {
  const action = useAction();
  const { revision, change } = snapshot.plan;
  const fresh = !change || summary?.cause?.optimised;
  const { value, error } = usePaced({
    subject: fresh || whatIf.changes ? null : landmark,
    version: revision,
    rest: 15,
    ask: (signal) => call("POST", `${networkPath(networkId)}/what-if`, { body: { afresh: true }, signal }),
  });
  const gain = value && verdict(value);
  const asOf = value && value.baseRevision !== revision && el("span.note", ` (at revision ${value.baseRevision})`);
  const idle = whatIf.changes
    ? "The charts are of the lit network, not of the what-if."
    : "The lit plan was made afresh.";
  const waiting = error ? `Not compared with a fresh plan: ${error.message}` : "Comparing with a fresh plan…";
  return el(
    "div.drift",
    el(
      "p",
      { class: !gain && "note" },
      fresh || whatIf.changes ? idle : value ? [gain ?? "An optimise would save next to nothing.", asOf] : waiting,
    ),
    gain && button("Preview optimise", () => action.run(() => whatIf.add({ afresh: true })), { class: "small" }),
    problem(action.error),
  );
}
