// One network, live: its lit plan or a what-if, its risks and its audit.

import { modelOf } from "../plan/model.js";
import { PlanView, useSelection } from "../plan/PlanView.js";
import { count, rate, watts } from "../ui/format.js";
import { el, h, useEffect, useMemo, useState } from "../ui/libraries.js";
import { badge, button, emptyState, progressBar, viewSwitch } from "../ui/parts.js";
import { inAddress, selectionFrom, selectionText, useKeptInAddress } from "./address.js";
import { get, networkPath } from "./api.js";
import { Drift } from "./Drift.js";
import { DemandEditor, LinkEditor } from "./editors.js";
import { useFeed } from "./feed.js";
import { LiveAudit } from "./LiveAudit.js";
import { LiveRisk, useCuts } from "./LiveRisk.js";
import { deadLettersBanner, disconnectedBanner, PlanAge, progressText } from "./notices.js";
import { usePeriod } from "./period.js";
import { RevisionDetails, revisionsTab } from "./revisions.js";
import { TopBar } from "./TopBar.js";
import { Trends } from "./Trends.js";
import { useWhatIf } from "./whatIf.js";
import { WhatIfBar } from "./WhatIfBar.js";

const VIEWS = { plan: "Plan", risk: "Risk", audit: "Audit" };

function withoutPlan(networkId, { connection, cause, status }) {
  if (connection === "lost") {
    return emptyState("The gateway is not answering", `${cause} The page keeps trying.`, progressBar());
  }
  if (!status || status.plannedRevision) {
    return emptyState(`Loading ${networkId}…`, null, progressBar());
  }
  if (status.deadLetters?.count && !status.pending) {
    return emptyState(
      `${networkId} could not be planned`,
      "The causes are listed above. Mend them, and upload the network again.",
    );
  }
  return emptyState(
    `Planning ${networkId}…`,
    `${count(status.nodes, "node")}, ${count(status.links, "link")} and ${rate(status.offeredGbps)} of traffic. The first plan appears here when it is ready.`,
    progressBar(status.progress?.fraction),
    status.progress &&
      el(
        "p",
        progressText(status.progress),
        status.progress.bestW && ` · about ${watts(status.progress.bestW)} so far`,
      ),
  );
}

function LivePlan({ networkId, feed, whatIf, picking, span, canWrite, showDialog }) {
  const { selection, pick } = picking;
  const { preview } = whatIf;
  const shown = preview ?? feed.snapshot;
  const model = useMemo(() => modelOf(shown.scenario, shown.plan), [shown]);
  const landmark = model.reroutes && !preview ? feed.landmark : null;
  const cuts = useCuts(networkId, "first-second", landmark, shown.plan.revision).value?.cuts;
  // A new function for each plan, so that an open explanation is asked for again.
  const explain = useMemo(
    () =>
      shown.before
        ? null
        : async (kind, id) => (await get(`${networkPath(networkId)}/explain`, { query: [[kind, id]] })).explanation,
    [networkId, shown],
  );
  const editor = (kind, item) => {
    const Editor = { link: LinkEditor, demand: DemandEditor }[kind];
    return (
      canWrite &&
      Editor &&
      h(Editor, { networkId, whatIf, showDialog, parameters: model.plan.parameters, [kind]: item })
    );
  };
  const opener = (label, dialog, attributes) => canWrite && button(label, () => showDialog(dialog), attributes);
  const history = span.history ?? [];
  const extras = {
    tile: h(PlanAge, { feed, history }),
    rules: [
      feed.status.synthetic && feed.demo?.ahead && badge("Planned ahead"),
      opener("Change a rule", "rule", { class: "small" }),
    ],
    charts: h(
      Trends,
      { span, parameters: feed.snapshot.plan.parameters, pick },
      canWrite && h(Drift, { networkId, feed, whatIf }),
    ),
    tab: revisionsTab(history, picking),
    tools: { demands: opener("Add a demand", "demand"), links: opener("Add a link", "link") },
    actions: editor,
    details:
      selection?.kind === "revision"
        ? {
            label: "Revision",
            title: selection.id,
            content: h(RevisionDetails, {
              networkId,
              revision: selection.id,
              listed: history.find((plan) => plan.revision === selection.id),
              pick,
            }),
          }
        : null,
  };
  return h(PlanView, {
    model,
    picking,
    explain,
    cuts,
    extras,
    powerLabel: preview ? "Power in this what-if" : "Power now",
  });
}

/** The selection and the period are kept here, so that they outlast a change of view. */
function Views({ view, ...page }) {
  const { networkId, feed, whatIf, canWrite, showDialog } = page;
  const { scenario, plan } = feed.snapshot;
  const picking = useSelection(selectionFrom(inAddress("pick")));
  useKeptInAddress("pick", selectionText(picking.selection));
  const span = usePeriod(networkId, feed, view === "plan");
  const model = useMemo(() => view !== "plan" && modelOf(scenario, plan), [view, scenario, plan]);
  if (view === "risk") {
    const preview = async ({ links }) => {
      await whatIf.add({ links: links.map((id) => ({ id, down: true })) });
      picking.pick({ kind: "link", id: links[0] });
    };
    return h(LiveRisk, { networkId, model, landmark: feed.landmark, picking, preview: canWrite && preview });
  }
  if (view === "audit") {
    const exportPlan = (after) => showDialog("exports", { scenario, plan: after });
    return h(LiveAudit, { networkId, model, exportPlan: canWrite && exportPlan });
  }
  return h(LivePlan, { ...page, picking, span });
}

/** `drawDialog({whatIf, scenario})` draws the open dialog, if it is one that needs this page. */
export function NetworkPage({ networkId, directory, showDialog, drawDialog }) {
  const feed = useFeed(networkId);
  const [view, setView] = useState(() => (Object.hasOwn(VIEWS, inAddress("view")) ? inAddress("view") : "plan"));
  useKeptInAddress("view", view !== "plan" && view);
  const whatIf = useWhatIf(networkId, () => setView("plan"));
  const { snapshot, connection } = feed;
  const { reload } = directory;
  useEffect(() => {
    if (connection === "gone") {
      reload();
    }
  }, [connection, reload]);
  return [
    h(TopBar, { directory, feed, showDialog }, snapshot && viewSwitch(VIEWS, view, setView)),
    el(
      "div.banners",
      snapshot && connection === "lost" && disconnectedBanner(feed.cause),
      snapshot && whatIf.changes && h(WhatIfBar, { whatIf, litRevision: snapshot.plan.revision, showDialog }),
    ),
    deadLettersBanner(feed.status?.deadLetters),
    snapshot
      ? h(Views, { view, networkId, feed, whatIf, canWrite: directory.session.role === "operator", showDialog })
      : withoutPlan(networkId, feed),
    drawDialog({ whatIf, scenario: (whatIf.preview ?? snapshot)?.scenario ?? { nodes: [], links: [] } }),
  ];
}
