// Starts the report: one plan, read from the page itself.

import { AuditView } from "./audit/AuditView.js";
import { modelOf } from "./plan/model.js";
import { PlanView, useSelection } from "./plan/PlanView.js";
import { Guard } from "./ui/Guard.js";
import { el, h, render, useState } from "./ui/libraries.js";
import { badge, brand, button } from "./ui/parts.js";
import { restoreTheme, themeButton } from "./ui/theme.js";

const { scenario, plan, explanations, audit, auditFirst, notes } = JSON.parse(
  document.getElementById("report-data").textContent,
);
const model = modelOf(scenario, plan);
const explain = explanations
  ? async (kind, id) => explanations[kind].find((explanation) => explanation.id === id)
  : null;

function Report() {
  const [auditing, setAuditing] = useState(auditFirst);
  const picking = useSelection();
  const view = (label, isAudit) => button(label, () => setAuditing(isAudit), { "aria-pressed": auditing === isAudit });
  return [
    el(
      "header.top-bar",
      brand(),
      el("h1", scenario.name),
      badge(plan.revision ? `Report of revision ${plan.revision}` : "Report"),
      el(
        "div.tools",
        el(
          "div.joined.view-switch",
          { role: "group", "aria-label": "View" },
          view(auditFirst ? "Lit network" : "Plan", false),
          view("Audit", true),
        ),
        themeButton(),
      ),
    ),
    auditing ? h(AuditView, { model, audit, notes }) : h(PlanView, { model, picking, explain, powerLabel: "Power" }),
  ];
}

restoreTheme();
document.title = `${scenario.name} · Wattpath report`;
document.body.replaceChildren();
render(h(Guard, null, h(Report)), document.body);
