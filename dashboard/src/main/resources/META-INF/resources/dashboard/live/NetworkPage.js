// One network, live: its lit plan or a what-if, with its history and its editors.

import { modelOf } from "../plan/model.js";
import { PlanView, useSelection } from "../plan/PlanView.js";
import { count, rate } from "../ui/format.js";
import { el, h, useEffect, useMemo } from "../ui/libraries.js";
import { button, emptyState } from "../ui/parts.js";
import { get, networkPath } from "./api.js";
import { DemandEditor, LinkEditor } from "./editors.js";
import { useFeed } from "./feed.js";
import { deadLettersBanner, disconnectedBanner, PlanAge } from "./notices.js";
import { RevisionDetails, revisionsTab } from "./revisions.js";
import { TopBar } from "./TopBar.js";
import { Trends } from "./Trends.js";
import { useWhatIf } from "./whatIf.js";
import { WhatIfBar } from "./WhatIfBar.js";

export const progressBar = () => el("div.progress", { "aria-hidden": true });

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
    progressBar(),
  );
}

function LivePlan({ networkId, feed, whatIf, canWrite, showDialog }) {
  const picking = useSelection();
  const { selection, pick } = picking;
  const shown = whatIf.preview ?? feed.snapshot;
  const model = useMemo(() => modelOf(shown.scenario, shown.plan), [shown]);
  // A new function for each plan, so that an open explanation is asked for again.
  const explain = useMemo(
    () =>
      shown.changes
        ? null
        : async (kind, id) => (await get(`${networkPath(networkId)}/explain`, { query: [[kind, id]] })).explanation,
    [networkId, shown],
  );
  const editor = (kind, item) => {
    const Editor = { link: LinkEditor, demand: DemandEditor }[kind];
    return canWrite && Editor && h(Editor, { networkId, whatIf, [kind]: item });
  };
  const extras = {
    tile: h(PlanAge, { feed }),
    charts: h(Trends, { history: feed.history, pick }),
    tab: revisionsTab(feed.history, picking),
    demandTools: canWrite && button("Add a demand", () => showDialog("demand")),
    actions: editor,
    details:
      selection?.kind === "revision"
        ? {
            label: "Revision",
            title: selection.id,
            content: h(RevisionDetails, { networkId, revision: selection.id, pick }),
          }
        : null,
  };
  return h(PlanView, {
    model,
    picking,
    explain,
    extras,
    powerLabel: whatIf.preview ? "Power in this what-if" : "Power now",
  });
}

/** `drawDialog(whatIf)` draws the open dialog, if it is one that needs this page. */
export function NetworkPage({ networkId, directory, showDialog, drawDialog }) {
  const feed = useFeed(networkId);
  const whatIf = useWhatIf(networkId);
  const { snapshot, connection } = feed;
  const { reload } = directory;
  useEffect(() => {
    if (connection === "gone") {
      reload();
    }
  }, [connection, reload]);
  return [
    h(TopBar, { directory, feed, showDialog }),
    el(
      "div.banners",
      snapshot && connection === "lost" && disconnectedBanner(feed.cause),
      snapshot && whatIf.preview && h(WhatIfBar, { whatIf, litRevision: snapshot.plan.revision }),
    ),
    deadLettersBanner(feed.status?.deadLetters),
    snapshot
      ? h(LivePlan, { networkId, feed, whatIf, canWrite: directory.session.role === "operator", showDialog })
      : withoutPlan(networkId, feed),
    drawDialog(whatIf),
  ];
}
