// Every view of one plan, laid out. The live page and the report both show this.

import { Inspector } from "../inspector/Inspector.js";
import { NetworkMap } from "../map/NetworkMap.js";
import { el, h, useMemo, useRef, useState } from "../ui/libraries.js";
import { Tabs } from "../ui/Tabs.js";
import { Headline } from "./Headline.js";
import { Rules } from "./Rules.js";
import { tableRows, tableTabs } from "./tables.js";

const TRAIL_LENGTH = 20;

/**
 * The selection and the trail that led to it. Picking moves the focus to the inspector, unless `quietly`, and closing
 * gives it back.
 */
export function useSelection(first) {
  const [trail, setTrail] = useState(first ? [{ ...first, quietly: true }] : []);
  const opener = useRef(null);
  const pick = (target, quietly = false) => {
    if (!document.activeElement.closest(".inspector")) {
      opener.current = document.activeElement;
    }
    setTrail((old) =>
      [...old.filter(({ kind, id }) => kind !== target.kind || id !== target.id), { ...target, quietly }].slice(
        -TRAIL_LENGTH,
      ),
    );
  };
  const close = () => {
    if (document.activeElement.closest(".inspector")) {
      opener.current?.focus();
    }
    setTrail([]);
  };
  return { selection: trail.at(-1), pick, close, back: trail.length > 1 ? () => setTrail(trail.slice(0, -1)) : null };
}

/**
 * `picking` comes from `useSelection`, and `explain(kind, id)` promises an explanation, or is null where there is
 * none. `cuts` are the first second of each cut, where that is known. `extras` holds what only the live page has: `tile`, `rules`, `charts`, `tab`, `tools` by table,
 * `actions(kind, item)` and `details`, an inspector's `{label, title, content}` for a selection that is not part of the plan.
 */
export function PlanView({ model, picking, explain, cuts, powerLabel, extras = {} }) {
  const [openTab, setOpenTab] = useState("lightpaths");
  const rows = useMemo(() => tableRows(model), [model]);
  const { selection, pick, close } = picking;
  const showTable = (id) => {
    setOpenTab(id);
    document.getElementById(`tab-${id}`).focus();
  };
  const onKeyDown = (event) => event.key === "Escape" && !event.target.value && close();
  const tabs = [...tableTabs(rows, selection, pick, extras.tools), extras.tab].filter(Boolean);
  return el(
    "main.plan",
    { onKeyDown, class: extras.charts && "with-charts" },
    h(Headline, { model, powerLabel, showTable }, extras.tile),
    h(Rules, { model }, extras.rules),
    h(NetworkMap, { model, selection, pick, close }),
    h(Inspector, { model, picking, explain, cuts, actions: extras.actions, details: extras.details }),
    extras.charts,
    el(
      "section.tables.card",
      { "aria-label": "Tables" },
      h(Tabs, { label: "Tables", tabs, open: openTab, onOpen: setOpenTab }),
    ),
  );
}
