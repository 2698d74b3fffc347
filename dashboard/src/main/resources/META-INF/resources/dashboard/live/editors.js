// Changing a link or a demand, at once or as a what-if.

import { el, useState } from "../ui/libraries.js";
import { button, problem } from "../ui/parts.js";
import { useAction } from "./action.js";
import { applyChanges } from "./whatIf.js";

/**
 * A form that previews `changes()` or applies them. While a what-if is shown it can only add to that, since what the
 * user then sees is not the lit network.
 */
function useChangeForm({ networkId, whatIf, onDone }, changes) {
  const action = useAction();
  const run = (work) =>
    action.run(async () => {
      const revision = await work(changes());
      onDone?.();
      return revision;
    });
  const preview = (event) => event.target.form.reportValidity() && run(whatIf.add);
  const onSubmit = (event) => {
    event.preventDefault();
    run(whatIf.preview ? whatIf.add : (each) => applyChanges(networkId, each));
  };
  const busy = { "aria-disabled": action.busy };
  return (fields, applyLabel, applyStyle, previewLabel) =>
    el(
      "form.editor",
      { onSubmit, onInput: action.clear },
      fields,
      el(
        "div.buttons",
        button(whatIf.preview ? `${applyLabel} in the what-if` : applyLabel, null, {
          type: "submit",
          class: applyStyle,
          ...busy,
        }),
        !whatIf.preview && button(previewLabel, preview, busy),
      ),
      problem(action.error),
      el(
        "p.note",
        { role: "status" },
        action.busy ? "Working…" : action.outcome && `Accepted as revision ${action.outcome}.`,
      ),
    );
}

export function LinkEditor({ link, ...context }) {
  const form = useChangeForm(context, () => ({ links: [{ id: link.id, down: !link.down }] }));
  return link.down
    ? form(null, "Repair link", "primary", "Preview repair")
    : form(null, "Cut link", "danger", "Preview cut");
}

export const field = (label, control) => el("label.field", el("span", label), control);

const rateField = (value, setValue) =>
  field(
    "New rate, Gb/s (0 removes it)",
    el("input", {
      type: "number",
      min: 0,
      step: "any",
      required: true,
      value,
      onInput: (event) => setValue(event.target.value),
    }),
  );

/** The field starts at the rate of the moment and then belongs to the user: later plans leave it alone. */
export function DemandEditor({ demand: { id, from, to, gbps }, ...context }) {
  const [typed, setTyped] = useState(String(gbps));
  const form = useChangeForm(context, () => ({ demands: [{ id, from, to, gbps: Number(typed) }] }));
  return form(rateField(typed, setTyped), "Set rate", "primary", "Preview");
}

export function NewDemandEditor(context) {
  const [values, setValues] = useState({ from: "", to: "", gbps: "" });
  const set = (name) => (value) => setValues((old) => ({ ...old, [name]: value }));
  const form = useChangeForm(context, () => ({ demands: [{ ...values, gbps: Number(values.gbps) }] }));
  const end = (label, name) =>
    field(
      label,
      el("input", {
        list: "node-names",
        required: true,
        autofocus: name === "from",
        value: values[name],
        onInput: (event) => set(name)(event.target.value),
      }),
    );
  return form(
    [el("div.columns", end("From", "from"), end("To", "to")), rateField(values.gbps, set("gbps"))],
    "Set rate",
    "primary",
    "Preview",
  );
}
