// Says that the page shows a what-if and what it would cost, and applies or discards it.

import { changeSummary } from "../inspector/ChangeDetails.js";
import { count, rate, signed, watts } from "../ui/format.js";
import { el } from "../ui/libraries.js";
import { button, problem } from "../ui/parts.js";
import { useAction } from "./action.js";
import { describeChanges } from "./whatIf.js";

export function WhatIfBar({ whatIf, litRevision }) {
  const action = useAction();
  const { baseRevision, before, plan, changes } = whatIf.preview;
  const interrupting = plan.change.steps.filter((step) => step.interrupts).length;
  const blocked = plan.statistics.blockedGbps;
  const stale = litRevision !== baseRevision;
  const attempt = (label, work, style) =>
    button(label, () => action.run(work), { class: style, "aria-disabled": action.busy });
  return el(
    "section.banner.what-if",
    { "aria-label": "What-if" },
    el(
      "div",
      { role: "status" },
      el("p", el("strong", "What-if, not applied: "), describeChanges(changes)),
      el(
        "p",
        el("strong", signed(plan.power.totalW - before.power.totalW, "W")),
        ` from ${watts(before.power.totalW)} · `,
        el("span", { class: blocked > 0 && "bad" }, blocked > 0 ? `${rate(blocked)} blocked` : "nothing blocked"),
        ` · ${changeSummary(plan.change)}`,
        interrupting > 0 && ` · traffic interrupted in ${count(interrupting, "step")}`,
        stale && el("span.note", ` · compared with revision ${baseRevision}, which is no longer the lit plan`),
      ),
    ),
    el(
      "div.buttons",
      stale && attempt("Preview again", () => whatIf.add({})),
      attempt("Apply what-if", whatIf.apply, "primary"),
      button("Discard", whatIf.discard),
    ),
    problem(action.error),
  );
}
