// The steps from one plan to the next, in the order that is safe to apply.

import { count, number, signed, words } from "../ui/format.js";
import { el, h } from "../ui/libraries.js";
import { badge, note, reference } from "../ui/parts.js";
import { LongList } from "./LongList.js";

const SUBJECT_KINDS = { "wake-fibre": "link", "darken-fibre": "link", "move-flow": "demand" };

/** The counts that are not zero, in words. */
export function changeSummary(change) {
  const parts = [
    change.setUp && `${number(change.setUp)} set up`,
    change.retuned && `${number(change.retuned)} retuned`,
    change.resized && `${number(change.resized)} resized`,
    change.trimmed && `${number(change.trimmed)} trimmed`,
    change.tornDown && `${number(change.tornDown)} torn down`,
    change.flowsMoved && `${count(change.flowsMoved, "flow")} moved`,
    change.fibresWoken && `${count(change.fibresWoken, "fibre")} woken`,
    change.fibresDarkened && `${count(change.fibresDarkened, "fibre")} darkened`,
  ];
  return parts.filter(Boolean).join(", ") || "no lightpath disturbed";
}

export function ChangeDetails({ change, pick }) {
  const steps = change.steps ?? [];
  const interrupting = steps.filter((step) => step.interrupts).length;
  const row = ({ action, subject, detail, interrupts }, at) =>
    el(
      "li",
      { key: at },
      el(
        "div",
        `${words(action)} `,
        reference(pick, SUBJECT_KINDS[action] ?? "lightpath", subject),
        interrupts && badge("Interrupts traffic", "warn"),
      ),
      note(detail),
    );
  return [
    el("p", el("strong", signed(change.deltaW, "W")), ` · ${changeSummary(change)}`),
    steps.length > 0 &&
      note(
        `${count(steps.length, "step")} in a safe order, of which ${interrupting || "none"} ${interrupting > 1 ? "interrupt" : "interrupts"} traffic.`,
      ),
    h(LongList, { selector: "ol.steps", items: steps, row }),
  ];
}
