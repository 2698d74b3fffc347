// A searchable, sortable table. It draws one page of rows, so that its cost hardly grows with their number.

import { number } from "./format.js";
import { el, useMemo, useState } from "./libraries.js";
import { emptyState, iconButton, reference } from "./parts.js";

const PAGE_ROWS = 15;
const collator = new Intl.Collator("en", { numeric: true });

function matching(rows, columns, query) {
  const terms = query.toLowerCase().split(/\s+/).filter(Boolean);
  if (!terms.length) {
    return rows;
  }
  return rows.filter((row) => {
    const text = columns
      .map((column) => column.value(row) ?? "")
      .join("\n")
      .toLowerCase();
    return terms.every((term) => text.includes(term));
  });
}

function sorted(rows, column, direction) {
  const compare = column.numeric ? (a, b) => (a ?? -Number.MAX_VALUE) - (b ?? -Number.MAX_VALUE) : collator.compare;
  return rows.toSorted((a, b) => direction * compare(column.value(a), column.value(b)));
}

/**
 * A column is `{title, value(row), show(value, row), numeric, wide}`; the first names its row and the search reads
 * every column but the figures. `target(row)` is what a row opens, and `empty` the title and text for no rows at all.
 */
export function Table({
  noun,
  columns,
  rows,
  target,
  selection,
  pick,
  empty,
  tools,
  firstOrder = { at: 0, direction: 1 },
}) {
  const [query, setQuery] = useState("");
  const [order, setOrder] = useState(firstOrder);
  const [wantedPage, setPage] = useState(0);
  const ordered = useMemo(() => sorted(rows, columns[order.at], order.direction), [rows, columns, order]);
  const found = useMemo(
    () =>
      matching(
        ordered,
        columns.filter((column, at) => at === 0 || !column.numeric),
        query,
      ),
    [ordered, columns, query],
  );
  const lastPage = Math.max(0, Math.ceil(found.length / PAGE_ROWS) - 1);
  const page = Math.min(wantedPage, lastPage);
  const shown = found.slice(page * PAGE_ROWS, (page + 1) * PAGE_ROWS);

  const search = (event) => {
    setQuery(event.target.value);
    setPage(0);
  };
  const sortBy = (at) => {
    setOrder({ at, direction: at === order.at ? -order.direction : 1 });
    setPage(0);
  };
  const classes = (column) => [column.numeric && "numeric", column.wide && "wide"];
  const heading = (column, at) =>
    el(
      "th",
      {
        scope: "col",
        class: at > 0 && classes(column),
        "aria-sort": at === order.at ? (order.direction > 0 ? "ascending" : "descending") : undefined,
      },
      el("button", { type: "button", onClick: () => sortBy(at) }, column.title),
    );
  const line = (row) => {
    const { kind, id } = target(row);
    const cell = (column) => (column.show ? column.show(column.value(row), row) : column.value(row));
    return el(
      "tr",
      { key: row.key ?? id, class: selection?.kind === kind && selection.id === id && "selected" },
      el("th", { scope: "row" }, reference(pick, kind, id, cell(columns[0]))),
      columns.slice(1).map((column) => el("td", { class: classes(column), "data-title": column.title }, cell(column))),
    );
  };
  const turn = (name, label, to) =>
    iconButton(name, label, () => setPage(Math.max(0, Math.min(lastPage, to))), {
      "aria-disabled": to < 0 || to > lastPage,
    });

  return el(
    "div.table",
    el(
      "div.table-tools",
      el("input", {
        type: "search",
        value: query,
        onInput: search,
        placeholder: `Search ${noun}`,
        "aria-label": `Search ${noun}`,
      }),
      tools,
      found.length > 0 &&
        el(
          "div.pager",
          el(
            "span",
            `${number(page * PAGE_ROWS + 1)}–${number(page * PAGE_ROWS + shown.length)} of ${number(found.length)}`,
          ),
          turn("back", "Previous page", page - 1),
          turn("next", "Next page", page + 1),
        ),
    ),
    el(
      "div.table-rows",
      found.length > 0
        ? el("table", { "aria-label": noun }, el("thead", el("tr", columns.map(heading))), el("tbody", shown.map(line)))
        : emptyState(...(rows.length ? ["Nothing matches", `No ${noun} match “${query}”.`] : empty)),
    ),
  );
}
