// The page's dialogs, by name.

import { el, h } from "../ui/libraries.js";
import { button, problem } from "../ui/parts.js";
import { useAction } from "./action.js";
import { call, networkPath } from "./api.js";
import { Dialog } from "./Dialog.js";
import { NewDemandEditor } from "./editors.js";
import { Exports } from "./Exports.js";
import { NetworkUpload, TrafficUpload } from "./uploads.js";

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
  exports: (context) => [`Export ${context.networkId}`, h(Exports, context)],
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
