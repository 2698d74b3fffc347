// A modal dialog, open for as long as it is drawn.

import { el, useId, useLayoutEffect, useRef } from "../ui/libraries.js";
import { iconButton } from "../ui/parts.js";

export function Dialog({ title, onClose, children }) {
  const ref = useRef(null);
  const titleId = useId();
  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog.showModal();
    // Closing, unlike removal, gives the focus back to what opened it.
    return () => dialog.close();
  }, []);
  return el(
    "dialog.card",
    { ref, onClose, "aria-labelledby": titleId },
    el("header", el("h2", { id: titleId }, title), iconButton("close", "Close", onClose)),
    el("div.dialog-body", children),
  );
}
