// Entry point of a report.

import { el, render } from "./lib/ui.js";
import { Headline } from "./views/headline.js";

const { plan } = JSON.parse(document.getElementById("report-data").textContent);
render(el(Headline, { plan, powerLabel: "Power" }), document.getElementById("app"));
