// Changing a demand, a link or a rule, as a what-if or at once.

import { useAnswer } from "../ui/hooks.js";
import { el, useState } from "../ui/libraries.js";
import { button, note, problem } from "../ui/parts.js";
import { useAction } from "./action.js";
import { getChoices } from "./api.js";
import { applyChanges, ruleText } from "./whatIf.js";

/**
 * A form that previews `changes()`, and applies them too if it has an `applyLabel`. While a what-if is shown it can
 * only add to that, since what the user then sees is not the lit network.
 */
function useChangeForm({ networkId, whatIf, onDone }, changes) {
  const action = useAction();
  const run = (work) =>
    action.run(async () => {
      const revision = await work(changes());
      onDone?.();
      return revision;
    });
  const busy = { "aria-disabled": action.busy };
  return (fields, { previewLabel = "Preview", applyLabel, more }) => {
    const applies = applyLabel && !whatIf.preview;
    const onSubmit = (event) => {
      event.preventDefault();
      run(applies ? (each) => applyChanges(networkId, each) : whatIf.add);
    };
    const preview = (event) => event.target.form.reportValidity() && run(whatIf.add);
    return el(
      "form.editor",
      { onSubmit, onInput: action.clear },
      fields,
      el(
        "div.buttons",
        applies && button(applyLabel, null, { type: "submit", class: "primary", ...busy }),
        button(previewLabel, applies ? preview : null, {
          type: applies ? "button" : "submit",
          class: !applies && "primary",
          ...busy,
        }),
        more,
      ),
      problem(action.error),
      el(
        "p.note",
        { role: "status" },
        action.busy ? "Working…" : action.outcome && `Accepted as revision ${action.outcome}.`,
      ),
    );
  };
}

/** A cut or a repair for real is confirmed first. */
export function LinkEditor({ link, showDialog, ...context }) {
  const form = useChangeForm(context, () => ({ links: [{ id: link.id, down: !link.down }] }));
  return form(null, {
    previewLabel: link.down ? "Preview repair" : "Preview cut",
    more: [
      !context.whatIf.preview &&
        button(link.down ? "Repair link…" : "Cut link…", () => showDialog("cut", link), {
          class: !link.down && "danger",
        }),
      button("Change link…", () => showDialog("link", link)),
    ],
  });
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

/** One of `words`, or the empty text, which is shown as `unset`. */
const wordField = (label, value, setValue, words, unset) =>
  field(
    label,
    el(
      "select",
      { value, onChange: (event) => setValue(event.target.value) },
      ["", ...words].map((word) => el("option", { value: word }, word || unset)),
    ),
  );

/** Under IGP routing there is nothing to choose, since routers treat all traffic alike. */
const protectionField = ({ ipRouting, protection = "none" } = {}, value, setValue) =>
  (ipRouting !== "igp" || value) &&
  wordField("Protection", value, setValue, ["none", "reroute", "1+1"], `the network’s: ${protection}`);

/** The fields start at the demand of the moment and then belong to the user: later plans leave them alone. */
export function DemandEditor({ demand: { id, from, to, gbps, protection = "" }, parameters, ...context }) {
  const [typed, setTyped] = useState(String(gbps));
  const [chosen, setChosen] = useState(null);
  const protects = chosen != null && chosen !== protection && Number(typed) > 0;
  const form = useChangeForm(context, () => ({
    demands: [{ id, from, to, gbps: Number(typed) }],
    ...(protects && { protection: { [id]: chosen || null } }),
  }));
  return form([rateField(typed, setTyped), protectionField(parameters, chosen ?? protection, setChosen)], {
    applyLabel: protects ? "Set rate and protection" : "Set rate",
  });
}

/** The values of a form, and `input(label, name, attributes)`, which makes the field of one. */
function useFields(first) {
  const [values, setValues] = useState(first);
  const set = (name) => (value) => setValues((old) => ({ ...old, [name]: value }));
  const input = (label, name, attributes) =>
    field(
      label,
      el("input", { value: values[name], onInput: (event) => set(name)(event.target.value), ...attributes }),
    );
  const tick = (label, name) =>
    el(
      "label",
      el("input", { type: "checkbox", checked: values[name], onChange: (event) => set(name)(event.target.checked) }),
      label,
    );
  return { values, set, input, tick };
}

const ends = (input, { nodes }) => [
  el(
    "div.columns",
    input("From", "from", { list: "end-names", required: true, autofocus: true }),
    input("To", "to", { list: "end-names", required: true }),
  ),
  el(
    "datalist",
    { id: "end-names" },
    nodes.map(({ id }) => el("option", { value: id })),
  ),
];

export function NewDemandEditor(context) {
  const { values, set, input } = useFields({ from: "", to: "", gbps: "", protection: "" });
  const { from, to, gbps, protection } = values;
  const form = useChangeForm(context, () => ({
    demands: [{ from, to, gbps: Number(gbps) }],
    ...(protection && { protection: { [`${from}>${to}`]: protection } }),
  }));
  return form(
    [
      ends(input, context.scenario),
      rateField(gbps, set("gbps")),
      protectionField(context.scenario.parameters, protection, set("protection")),
    ],
    { applyLabel: "Set rate" },
  );
}

const POSITIVE = { type: "number", min: 0, step: "any" };

const linkValues = (link = {}) => ({
  km: String(link.km ?? ""),
  lossDbPerKm: String(link.lossDbPerKm ?? ""),
  riskGroups: (link.riskGroups ?? []).join(", "),
  alwaysOn: Boolean(link.alwaysOn),
});

/** The fields that differ from the link's own, as a scenario has them. Its spans belong to its old length and loss. */
function linkChanges(link, values) {
  const old = linkValues(link);
  const fields = {
    km: Number(values.km),
    lossDbPerKm: values.lossDbPerKm ? Number(values.lossDbPerKm) : null,
    riskGroups: values.riskGroups
      .split(",")
      .map((name) => name.trim())
      .filter(Boolean),
    alwaysOn: values.alwaysOn,
  };
  const changed = Object.fromEntries(Object.entries(fields).filter(([name]) => values[name] !== old[name]));
  return {
    ...changed,
    ...(link?.line && ("km" in changed || "lossDbPerKm" in changed) && { line: null }),
    ...(link?.spansKm && "km" in changed && { spansKm: null }),
  };
}

/** An id that no link has, so that a second link between two nodes does not replace the first. */
function freeId({ links }, { from, to }) {
  const taken = new Set(links.map((link) => link.id ?? `${link.from}-${link.to}`));
  let id = `${from}-${to}`;
  for (let n = 2; taken.has(id); n++) {
    id = `${from}-${to}-${n}`;
  }
  return id;
}

/** `subject` is the link to change, or absent for a new one. */
export function LinkForm({ subject: link, scenario, ...context }) {
  const { values, input, tick } = useFields({ from: "", to: "", remove: false, ...linkValues(link) });
  const form = useChangeForm(context, () => {
    const { from, to, remove } = values;
    const fields = remove ? { remove } : linkChanges(link, values);
    if (!Object.keys(fields).length) {
      throw new Error("Nothing has been changed.");
    }
    return { links: [link ? { id: link.id, ...fields } : { id: freeId(scenario, values), from, to, ...fields }] };
  });
  const designed = scenario.links.some((each) => each.line);
  return form(
    [
      !link && ends(input, scenario),
      el(
        "div.columns",
        input("Length, km", "km", { ...POSITIVE, required: true, autofocus: Boolean(link) }),
        input("Loss, dB/km", "lossDbPerKm", { ...POSITIVE, placeholder: "the network’s" }),
      ),
      (designed || link?.spansKm) &&
        note(
          `${link ? "With a new length or loss, the link" : "The new link"} has equal spans with the network’s standard amplifier. To give it a designed line, upload the network again.`,
        ),
      input("Shared-risk groups", "riskGroups", { placeholder: "e.g. duct 7, bridge" }),
      tick("Its amplifiers never sleep", "alwaysOn"),
      link && tick("Remove this link", "remove"),
    ],
    {},
  );
}

function ruleValue({ kind }, text) {
  if (text.trim() === "") {
    return null;
  }
  if (kind === "full-load") {
    const [gbaud, slotGhz, launchDbm] = text.split("/").map(Number);
    return { gbaud, slotGhz, launchDbm };
  }
  return kind === "flag" ? text === "true" : kind === "number" || kind === "whole" ? Number(text) : text.trim();
}

export function RuleForm({ scenario: { parameters = {} }, ...context }) {
  const { value: choices, error } = useAnswer(getChoices);
  const rules = choices?.parameters.filter((rule) => rule.kind !== "catalogue") ?? [];
  const { values, set, input } = useFields({ name: "marginDb", value: ruleText(parameters.marginDb) });
  const rule = rules.find((each) => each.name === values.name) ?? {};
  const form = useChangeForm(context, () => ({ parameters: { [values.name]: ruleValue(rule, values.value) } }));
  const choose = ({ target: { value: name } }) => {
    set("name")(name);
    set("value")(ruleText(parameters[name]));
  };
  const standard = `default: ${rule.standard ?? "none"}`;
  const words = rule.kind === "flag" ? ["true", "false"] : rule.choices;
  const option = ({ name }) =>
    el("option", { value: name }, name in parameters ? `${name} = ${ruleText(parameters[name])}` : name);
  return form(
    [
      problem(error),
      el(
        "div.columns",
        field(
          "Rule",
          el(
            "select",
            { value: values.name, autofocus: true, onChange: choose },
            rules.toSorted((a, b) => a.name.localeCompare(b.name)).map(option),
          ),
        ),
        words?.length
          ? wordField("Value", values.value, set("value"), words, standard)
          : input("Value", "value", {
              placeholder: standard,
              ...(["number", "whole"].includes(rule.kind) && { type: "number", step: "any" }),
            }),
      ),
      note(rule.meaning),
    ],
    {},
  );
}
