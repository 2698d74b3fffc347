// The choice of network, the state of the connection and the demo, and what the user can do.

import { icon } from "../ui/icons.js";
import { el, h } from "../ui/libraries.js";
import { badge, brand, button, iconButton, problem } from "../ui/parts.js";
import { themeButton } from "../ui/theme.js";
import { useAction } from "./action.js";
import { call } from "./api.js";

const CONNECTIONS = { connecting: "Connecting", live: "Live", lost: "Disconnected" };

function DemoControl({ demo, canWrite }) {
  const action = useAction();
  const running = demo.state === "running";
  const toggle = () =>
    action.run(() => call("POST", running ? "/demo/pause" : "/demo/resume", { query: [["network", demo.network]] }));
  const pause = demo.pausedBecause === "changed" ? "paused by a change" : "paused";
  return el(
    "div.demo",
    { role: "group", "aria-label": "Demo" },
    badge("Synthetic demo", "warn"),
    el("strong", { title: "The time in the synthetic day" }, demo.timeOfDay),
    el("span.day", { "aria-hidden": true }, el("span", { style: { left: `${(100 * demo.step) / demo.steps}%` } })),
    canWrite &&
      iconButton(
        running ? "pause" : "play",
        running ? "Pause the demo" : "Resume the demo, which overwrites the traffic",
        toggle,
      ),
    !running && el("span.note", pause),
    problem(action.error),
  );
}

function Account({ session }) {
  const action = useAction();
  const leave = () => (session.signOutUrl ? location.assign(session.signOutUrl) : location.reload());
  const signOut = () => action.run(() => call("DELETE", "/session").then(leave));
  return el(
    "div.account",
    el("span", session.name),
    session.role === "reader" && badge("Read-only"),
    button("Sign out", signOut),
    problem(action.error),
  );
}

function networkChooser({ networks, id, open }) {
  return el(
    "select",
    { "aria-label": "Network", value: id, onChange: (event) => open(event.target.value) },
    networks.every((network) => network.id !== id) && el("option", { value: id, disabled: true }, id),
    networks.map((network) => el("option", { key: network.id, value: network.id }, network.id)),
  );
}

/** `entries` are `[label, dialog]`, or falsy. */
function menu(id, label, entries, showDialog) {
  const choose = (name) => (event) => {
    event.target.closest("[popover]").hidePopover();
    showDialog(name);
  };
  return [
    button(label, null, { popovertarget: id }),
    el(
      "div.menu.card",
      { id, popover: "auto" },
      entries
        .filter(Boolean)
        .map(([text, name]) => el("button", { key: name, type: "button", onClick: choose(name) }, text)),
    ),
  ];
}

/** `feed` is absent while no network is open, and `children` are the switch between its views. */
export function TopBar({ directory, feed = {}, showDialog, children }) {
  const { networks, session } = directory;
  const canWrite = session?.role === "operator";
  const { connection, status, snapshot, demo } = feed;
  const changes = [
    snapshot && ["Add or change a demand…", "demand"],
    snapshot && ["Add a link…", "link"],
    snapshot && ["Change a rule…", "rule"],
    snapshot && ["Optimise afresh…", "afresh"],
    ["Upload traffic…", "traffic"],
    ["Delete this network…", "remove"],
  ];
  return el(
    "header.top-bar",
    el("h1", brand()),
    networks?.length > 0 && networkChooser(directory),
    CONNECTIONS[connection] && el("span.connection", { class: connection, role: "status" }, CONNECTIONS[connection]),
    demo && demo.state !== "off"
      ? h(DemoControl, { demo, canWrite })
      : status?.synthetic && badge("Synthetic traffic", "warn"),
    el(
      "div.tools",
      children,
      canWrite && status && menu("change-menu", ["Change", icon("down")], changes, showDialog),
      canWrite && button([icon("upload"), "Upload"], () => showDialog("network"), { class: "brief" }),
      snapshot && button([icon("download"), "Export"], () => showDialog("exports"), { class: "brief" }),
      themeButton(),
      session && session.authentication !== "none" && h(Account, { session }),
    ),
  );
}
