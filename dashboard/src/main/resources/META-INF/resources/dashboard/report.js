// Starts the report: one plan, read from the page itself.

import { AuditView } from "./audit/AuditView.js";
import { modelOf } from "./plan/model.js";
import { PlanView, useSelection } from "./plan/PlanView.js";
import { Guard } from "./ui/Guard.js";
import { el, h, render, useState } from "./ui/libraries.js";
import { badge, brand, viewSwitch } from "./ui/parts.js";
import { restoreTheme, themeButton } from "./ui/theme.js";

const { scenario, plan, explanations, audit, auditFirst, notes } = JSON.parse(
  document.getElementById("report-data").textContent,
);
const model = modelOf(scenario, plan);
const explain = explanations
  ? async (kind, id) => explanations[kind].find((explanation) => explanation.id === id)
  : null;

function Report() {
  const [view, setView] = useState(auditFirst ? "audit" : "plan");
  const picking = useSelection();
  return [
    el(
      "header.top-bar",
      brand(),
      el("h1", scenario.name),
      badge(plan.revision ? `Report of revision ${plan.revision}` : "Report"),
      el(
        "div.tools",
        viewSwitch({ plan: auditFirst ? "Lit network" : "Plan", audit: "Audit" }, view, setView),
        themeButton(),
      ),
    ),
    view === "audit"
      ? h(AuditView, { model, audit, notes })
      : h(PlanView, { model, picking, explain, powerLabel: "Power" }),
  ];
}

restoreTheme();
document.title = `${scenario.name} · Wattpath report`;
document.body.replaceChildren();
render(h(Guard, null, h(Report)), document.body);
