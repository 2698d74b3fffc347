// Says that the page shows a what-if and what it would cost, and applies or discards it.

import { changeSummary } from "../inspector/ChangeDetails.js";
import { modelOf } from "../plan/model.js";
import { hitText, modulesText } from "../risk/restoration.js";
import { firstSecondPhrases } from "../risk/RiskView.js";
import { count, duration, rate, signed, watts } from "../ui/format.js";
import { el, h, useMemo } from "../ui/libraries.js";
import { button, problem } from "../ui/parts.js";
import { useAction } from "./action.js";
import { restorationPhrases } from "./LiveRisk.js";
import { describeChanges } from "./whatIf.js";

export function interruptions({ steps }) {
  const many = steps.filter((step) => step.interrupts).length;
  return many ? `traffic interrupted in ${count(many, "step")}` : "no traffic interrupted";
}

/** Added watts mean little without the traffic that they carry. */
const earlier = (beforeGbps = 0, gbps = 0) =>
  beforeGbps > 0 && rate(beforeGbps) !== rate(gbps) && ` (${rate(beforeGbps)} before)`;

const dotted = (phrases) => phrases.map((phrase, at) => [at > 0 && " · ", phrase]);

/** The first second, and then what the re-plan restores. */
function CutOutcome({ preview: { before, scenario, plan, cut } }) {
  const model = useMemo(() => modelOf(scenario, plan), [scenario, plan]);
  return [
    cut.atOnce && el("p.hit", dotted(firstSecondPhrases(cut, model.reroutes ? model.caps.afterCut : 1))),
    el(
      "p",
      "Restoration: ",
      dotted([hitText(cut, before.statistics.carriedGbps), ...restorationPhrases(cut, model), modulesText(cut)]),
    ),
  ];
}

function consequences(preview, stale) {
  const { baseRevision, before, plan, cut } = preview;
  const { blockedGbps, unprotectedGbps } = plan.statistics;
  return [
    cut && h(CutOutcome, { preview }),
    el(
      "p",
      cut && "Afterwards: ",
      el("strong", signed(plan.power.totalW - before.power.totalW, "W")),
      ` from ${watts(before.power.totalW)}${cut ? ", with the cut link’s amplifiers off" : ""} · `,
      blockedGbps > 0 ? el("span.bad", `${rate(blockedGbps)} blocked`) : "nothing blocked",
      earlier(before.statistics.blockedGbps, blockedGbps),
      unprotectedGbps > 0
        ? [" · ", el("span.caution", `${rate(unprotectedGbps)} unprotected`)]
        : before.statistics.unprotectedGbps > 0 && " · nothing unprotected",
      earlier(before.statistics.unprotectedGbps, unprotectedGbps),
      ` · ${changeSummary(plan.change)}`,
      !cut && plan.change.steps.length > 0 && ` · ${interruptions(plan.change)}`,
      plan.change.durationSeconds > 0 && ` · done in ${duration(plan.change.durationSeconds)}`,
      stale && el("span.note", ` · compared with revision ${baseRevision}, which is no longer the lit plan`),
    ),
  ];
}

export function WhatIfBar({ whatIf, litRevision, showDialog }) {
  const action = useAction();
  const { changes, preview, error } = whatIf;
  const stale = preview && litRevision !== preview.baseRevision;
  const attempt = (label, work, style) =>
    button(label, () => action.run(work), { key: label, class: style, "aria-disabled": action.busy });
  return el(
    "section.banner.what-if",
    { "aria-label": "What-if" },
    el(
      "div",
      { role: "status" },
      el("p", el("strong", "What-if, not applied: "), describeChanges(changes)),
      preview
        ? consequences(preview, stale)
        : el("p.note", error ? "It could not be planned. The page shows the lit plan." : "Planning it…"),
    ),
    el(
      "div.buttons",
      stale && attempt("Preview again", () => whatIf.add({})),
      preview && attempt("Apply what-if", whatIf.apply, "primary"),
      preview &&
        button("Export what-if", () => showDialog("exports", { scenario: preview.scenario, plan: preview.plan }), {
          key: "export",
        }),
      button("Discard", whatIf.discard, { key: "discard" }),
    ),
    problem(action.error ?? error),
  );
}
