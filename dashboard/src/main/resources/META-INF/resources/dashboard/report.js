// Starts the report: one plan, read from the page itself.

import { AuditView } from "./audit/AuditView.js";
import { modelOf } from "./plan/model.js";
import { PlanView, useSelection } from "./plan/PlanView.js";
import { RiskView } from "./risk/RiskView.js";
import { Guard } from "./ui/Guard.js";
import { el, h, render, useState } from "./ui/libraries.js";
import { badge, brand, viewSwitch } from "./ui/parts.js";
import { restoreTheme, themeButton } from "./ui/theme.js";

const { scenario, plan, explanations, cuts, audit, auditFirst, notes } = JSON.parse(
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
        viewSwitch(
          { plan: auditFirst ? "Lit network" : "Plan", ...(cuts && { risk: "Risk" }), audit: "Audit" },
          view,
          setView,
        ),
        themeButton(),
      ),
    ),
    view === "plan" && h(PlanView, { model, picking, explain, cuts, powerLabel: "Power" }),
    view === "risk" && h(RiskView, { model, cuts, picking }),
    view === "audit" && h(AuditView, { model, audit, notes }),
  ];
}

restoreTheme();
document.title = `${scenario.name} · Wattpath report`;
document.body.replaceChildren();
render(h(Guard, null, h(Report)), document.body);
