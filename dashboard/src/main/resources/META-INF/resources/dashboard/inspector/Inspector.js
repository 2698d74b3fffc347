// The panel beside the map: the selection in detail, or the plan's overview.

import { el, h, useLayoutEffect, useRef } from "../ui/libraries.js";
import { iconButton, note } from "../ui/parts.js";
import { BundleDetails } from "./BundleDetails.js";
import { DemandDetails } from "./DemandDetails.js";
import { LightpathDetails } from "./LightpathDetails.js";
import { LinkDetails } from "./LinkDetails.js";
import { NodeDetails } from "./NodeDetails.js";
import { Overview } from "./Overview.js";

const KINDS = {
  link: { label: "Link", Details: LinkDetails },
  lightpath: { label: "Lightpath", Details: LightpathDetails },
  bundle: { label: "Bundle", Details: BundleDetails },
  demand: { label: "Demand", Details: DemandDetails },
  node: { label: "Node", Details: NodeDetails },
};

function describe(model, { selection, pick }, explain, cuts, actions) {
  if (!Object.hasOwn(KINDS, selection?.kind)) {
    return { title: "Plan overview", content: h(Overview, { model, cuts, pick }) };
  }
  const { kind, id } = selection;
  const { label, Details } = KINDS[kind];
  const item = model[`${kind}s`].get(id);
  const content = item
    ? h(Details, { model, item, pick, explain, actions: actions?.(kind, item) })
    : el("div.part", note(`This ${kind} is not in the plan shown.`));
  return { label, title: id, content };
}

export function Inspector({ model, picking, explain, cuts, actions, details }) {
  const { selection, back, close } = picking;
  const heading = useRef(null);
  useLayoutEffect(() => {
    if (selection && !selection.quietly) {
      heading.current.focus();
    }
  }, [selection]);
  const { label, title, content } = details ?? describe(model, picking, explain, cuts, actions);
  return el(
    "aside.inspector.card",
    { "aria-label": "Details" },
    el(
      "header",
      back && iconButton("back", "Back", back),
      el("h2", { ref: heading, tabindex: -1, "aria-live": "polite" }, label && el("span.kind", `${label} `), title),
      selection && iconButton("close", "Close the details", close),
    ),
    el("div.inspector-body", { key: selection ? `${selection.kind} ${selection.id}` : "" }, content),
  );
}
