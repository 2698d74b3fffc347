// Where the watts go: each node's transceivers and switch, and each link's amplifiers.

import { LongList } from "../inspector/LongList.js";
import { percent, watts } from "../ui/format.js";
import { el, h } from "../ui/libraries.js";
import { reference, section } from "../ui/parts.js";

export function Places({ places, totalW, pick }) {
  const row = ({ kind, id, watts: drawnW }) =>
    el(
      "li",
      { key: id },
      reference(pick, kind, id),
      el(
        "span.track",
        { "aria-hidden": true },
        el("span", { class: kind, style: { width: `${(100 * drawnW) / places[0].watts}%` } }),
      ),
      el("span", watts(drawnW)),
      el("span.note", percent(drawnW / totalW)),
    );
  const list = (title, kind) =>
    section(
      title,
      h(LongList, { selector: "ul.place-list", items: places.filter((place) => place.kind === kind), row }),
    );
  return el(
    "section.card",
    { "aria-label": "Where the watts go" },
    el("header", el("h2", "Where the watts go")),
    el("div.places", list("Nodes: transceivers and switching", "node"), list("Links: amplifiers", "link")),
  );
}
