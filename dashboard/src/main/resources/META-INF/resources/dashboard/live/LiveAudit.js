// The audit of the lit plan. It is made again only on request, since ranks mean other actions after that.

import { AuditView } from "../audit/AuditView.js";
import { rankRanges } from "../audit/words.js";
import { el, h, useState } from "../ui/libraries.js";
import { button, emptyState, note, problem, progressBar } from "../ui/parts.js";
import { useAction } from "./action.js";
import { inAddress, useKeptInAddress } from "./address.js";
import { get, networkPath } from "./api.js";
import { usePaced } from "./paced.js";

/** `exportPlan(plan)` is absent for a reader. */
export function LiveAudit({ networkId, model, exportPlan }) {
  const [round, setRound] = useState(0);
  const [rank, setRank] = useState(() => Number(inAddress("action")));
  useKeptInAddress("action", rank && String(rank));
  const action = useAction();
  const [tried, setTried] = useState(null);
  const path = `${networkPath(networkId)}/audit`;
  const { value, error } = usePaced({ subject: round, rest: 0, ask: (signal) => get(path, { signal }) });
  const again = button("Audit again", () => setRound(round + 1), { class: "small" });
  if (!value) {
    return error
      ? emptyState("The plan could not be audited", null, problem(error), again)
      : emptyState("Auditing the lit plan…", null, progressBar());
  }
  const { revision, audit } = value;
  const stale = revision < model.plan.revision;
  const exportChosen = (ranks) => {
    const query = [
      ["apply", rankRanges(ranks)],
      ["revision", revision],
    ];
    setTried(rankRanges(ranks));
    action.run(async () => exportPlan((await get(path, { query })).plan));
  };
  const tools = (ranks) =>
    stale || !exportPlan
      ? note(stale ? "Only the actions of the newest plan can be exported." : "An operator can export their plan.")
      : [
          button("Export their plan", () => exportChosen(ranks), { class: "small", "aria-disabled": action.busy }),
          tried === rankRanges(ranks) && problem(action.error),
        ];
  return [
    el(
      "div.audit-age",
      el("p.note", `The lit plan at revision ${revision}.`, stale && ` Revision ${model.plan.revision} is lit now.`),
      stale && again,
    ),
    h(AuditView, { key: revision, model, audit, tools, firstRank: rank || 1, onOpen: setRank }),
  ];
}
