// A list that shows its start, and more on request.

import { number } from "../ui/format.js";
import { el, useState } from "../ui/libraries.js";
import { button } from "../ui/parts.js";

const FIRST_SHOWN = 12;

export function LongList({ selector = "ul.rows", items, row }) {
  const [shown, setShown] = useState(FIRST_SHOWN);
  return [
    el(selector, items.slice(0, shown).map(row)),
    items.length > shown &&
      button(`Show more of ${number(items.length)}`, () => setShown(shown * 8), { class: "small" }),
  ];
}
