// Small pieces of interface that hold no state.

import { percent } from "./format.js";
import { icon } from "./icons.js";
import { el } from "./libraries.js";

export const button = (label, onClick, attributes = {}) =>
  el("button.button", { type: "button", onClick, ...attributes }, label);

export const iconButton = (name, label, onClick, attributes = {}) =>
  el("button.button.square", { type: "button", onClick, "aria-label": label, title: label, ...attributes }, icon(name));

/** A name that opens the thing it names. */
export const reference = (pick, kind, id, label = id) =>
  el("button.reference", { type: "button", onClick: () => pick({ kind, id }) }, label);

export const brand = () => el("span.brand", icon("logo"), el("span", "Wattpath"));

export const badge = (text, tone) => el("span.badge", { class: tone }, text);

export const section = (title, ...children) => el("section.part", el("h3", title), ...children);

export const note = (text) => el("p.note", text);

/** Terms and values; a falsy entry, or one with no value, is left out. */
export const facts = (...entries) =>
  el(
    "dl.facts",
    entries
      .filter((entry) => entry && entry[1] != null)
      .map(([term, value]) => el("div", { key: term }, el("dt", term), el("dd", value))),
  );

export const meter = (share) =>
  el(
    "span.meter",
    el("span.track", { "aria-hidden": true }, el("span", { style: { width: `${Math.min(100, 100 * share)}%` } })),
    percent(share),
  );

/** A bar split among parts, each `[class, amount]`. The amounts must also be given as text nearby. */
export const splitBar = (parts) =>
  el(
    "div.split-bar",
    { "aria-hidden": true },
    parts
      .filter(([, amount]) => amount > 0)
      .map(([name, amount]) => el("span", { key: name, class: name, style: { flexGrow: amount * 1000 } })),
  );

export const swatch = (name) => el("span.swatch", { class: name, "aria-hidden": true });

/** A short table whose first column names each row. */
export const figures = (headings, rows) =>
  el(
    "table.figures",
    el(
      "thead",
      el(
        "tr",
        headings.map((heading) => el("th", { scope: "col" }, heading)),
      ),
    ),
    el(
      "tbody",
      rows.map(([name, ...cells]) =>
        el(
          "tr",
          el("th", { scope: "row" }, name),
          cells.map((cell) => el("td", cell)),
        ),
      ),
    ),
  );

/** Buttons of which one is pressed; `views` has the label of each name. */
export const viewSwitch = (views, shown, show) =>
  el(
    "div.joined.view-switch",
    { role: "group", "aria-label": "View" },
    Object.entries(views).map(([name, label]) => button(label, () => show(name), { "aria-pressed": name === shown })),
  );

/** With no `share`, it only shows that work goes on. */
export const progressBar = (share) =>
  el("div.progress", { "aria-hidden": true, class: share != null && "known", style: { "--share": share } });

export const emptyState = (title, text, ...more) => el("div.empty", el("h2", title), text && el("p", text), ...more);

/** An error, with each fault that the gateway listed. */
export function problem(error) {
  if (!error) {
    return null;
  }
  const faults = error.problems ?? [];
  return el(
    "div.problem",
    { role: "alert" },
    icon("alert"),
    faults.length > 1
      ? el(
          "ul",
          faults.map(({ place, cause }) => el("li", place ? `${place}: ${cause}` : cause)),
        )
      : el("p", error.message),
  );
}
