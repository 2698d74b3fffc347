// Starts the report: one plan, read from the page itself.

import { modelOf } from "./plan/model.js";
import { PlanView, useSelection } from "./plan/PlanView.js";
import { Guard } from "./ui/Guard.js";
import { el, h, render } from "./ui/libraries.js";
import { badge, brand } from "./ui/parts.js";
import { restoreTheme, themeButton } from "./ui/theme.js";

const { scenario, plan, explanations } = JSON.parse(document.getElementById("report-data").textContent);
const model = modelOf(scenario, plan);
const explain = async (kind, id) => explanations[kind].find((explanation) => explanation.id === id);

function Report() {
  return [
    el(
      "header.top-bar",
      brand(),
      el("h1", scenario.name),
      badge(plan.revision ? `Report of revision ${plan.revision}` : "Report"),
      el("div.tools", themeButton()),
    ),
    h(PlanView, { model, picking: useSelection(), explain, powerLabel: "Power" }),
  ];
}

restoreTheme();
document.title = `${scenario.name} · Wattpath report`;
document.body.replaceChildren();
render(h(Guard, null, h(Report)), document.body);
