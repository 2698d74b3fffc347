// The page's dialogs, by name.

import { totalGbps } from "../plan/model.js";
import { rate } from "../ui/format.js";
import { el, h } from "../ui/libraries.js";
import { button, problem } from "../ui/parts.js";
import { useAction } from "./action.js";
import { call, networkPath } from "./api.js";
import { Dialog } from "./Dialog.js";
import { LinkForm, NewDemandEditor, RuleForm } from "./editors.js";
import { Exports } from "./Exports.js";
import { NetworkUpload, TrafficUpload } from "./uploads.js";
import { applyChanges } from "./whatIf.js";

function Confirmation({ text, label, style, work, onClose }) {
  const action = useAction();
  const confirm = () => action.run(() => work().then(onClose));
  return el(
    "div.editor",
    el("p", text),
    problem(action.error),
    el(
      "div.buttons",
      button(action.busy ? "Working…" : label, confirm, { class: style, "aria-disabled": action.busy }),
      button("Cancel", onClose),
    ),
  );
}

const DIALOGS = {
  network: (context) => ["Upload a network", h(NetworkUpload, context)],
  traffic: (context) => [`Upload traffic for ${context.networkId}`, h(TrafficUpload, context)],
  demand: (context) => ["Add or change a demand", h(NewDemandEditor, { ...context, onDone: context.onClose })],
  link: (context) => [
    context.subject ? `Change ${context.subject.id}` : "Add a link",
    h(LinkForm, { ...context, onDone: context.onClose }),
  ],
  rule: (context) => ["Change a rule", h(RuleForm, { ...context, onDone: context.onClose })],
  exports: (context) => [
    `Export the ${context.subject ? "proposed" : "lit"} plan of ${context.networkId}`,
    h(Exports, context),
  ],
  cut: ({ networkId, subject: { id, down, fibres }, onClose }) => [
    `${down ? "Repair" : "Cut"} ${id}?`,
    h(Confirmation, {
      text: down
        ? "This puts the link back in service, and the network is planned again at once."
        : `This is no preview: the link is taken out of service, and the network is planned again at once. It now carries ${rate(totalGbps(fibres))}.`,
      label: down ? "Repair link" : "Cut link",
      style: down ? "primary" : "danger",
      work: () => applyChanges(networkId, { links: [{ id, down: !down }] }),
      onClose,
    }),
  ],
  afresh: ({ whatIf, onClose }) => [
    "Optimise afresh",
    h(Confirmation, {
      text: "Plans as if nothing were lit. That may save watts, and may retune many lightpaths, so you see it as a what-if first.",
      label: "Preview",
      style: "primary",
      work: () => whatIf.add({ afresh: true }),
      onClose,
    }),
  ],
  remove: ({ networkId, directory, onClose }) => [
    `Delete ${networkId}`,
    h(Confirmation, {
      text: "Its traffic, plan and history are deleted with it. This cannot be undone.",
      label: "Delete network",
      style: "danger",
      work: async () => {
        await call("DELETE", networkPath(networkId));
        await directory.reload();
        directory.open(null);
      },
      onClose,
    }),
  ],
};

export function dialog(name, context) {
  if (!name) {
    return null;
  }
  const [title, content] = DIALOGS[name](context);
  return h(Dialog, { key: name, title, onClose: context.onClose }, content);
}
