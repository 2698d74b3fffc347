// Tabs that follow the arrow keys. Hidden panels stay mounted, and so keep their search, order and page.

import { number } from "./format.js";
import { el, Fragment, h } from "./libraries.js";

/** Each tab is `{id, label, count, alarming, content}`. */
export function Tabs({ label, tabs, open: wanted, onOpen }) {
  const open = tabs.some((tab) => tab.id === wanted) ? wanted : tabs[0].id;
  const onKeyDown = (event) => {
    const at = tabs.findIndex((tab) => tab.id === open);
    const to = { ArrowLeft: at - 1, ArrowRight: (at + 1) % tabs.length, Home: 0, End: -1 }[event.key];
    if (to === undefined) {
      return;
    }
    event.preventDefault();
    onOpen(tabs.at(to).id);
    document.getElementById(`tab-${tabs.at(to).id}`).focus();
  };
  const tabButton = (tab) =>
    el(
      "button",
      {
        key: tab.id,
        id: `tab-${tab.id}`,
        type: "button",
        role: "tab",
        "aria-selected": tab.id === open,
        "aria-controls": `panel-${tab.id}`,
        tabindex: tab.id === open ? 0 : -1,
        onClick: () => onOpen(tab.id),
      },
      tab.label,
      el("span.count", { class: tab.alarming && "bad" }, number(tab.count)),
    );
  const panel = (tab) =>
    el(
      "div",
      {
        key: tab.id,
        id: `panel-${tab.id}`,
        role: "tabpanel",
        "aria-labelledby": `tab-${tab.id}`,
        hidden: tab.id !== open,
      },
      tab.content,
    );
  return h(
    Fragment,
    null,
    el("div.tabs", { role: "tablist", "aria-label": label, onKeyDown }, tabs.map(tabButton)),
    tabs.map(panel),
  );
}
