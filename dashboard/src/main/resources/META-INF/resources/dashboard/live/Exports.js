// Downloads of the lit plan, or of one that is only proposed.

import { icon } from "../ui/icons.js";
import { el, h, useState } from "../ui/libraries.js";
import { button, note, problem } from "../ui/parts.js";
import { useAction } from "./action.js";
import { download, networkPath, save } from "./api.js";
import { field } from "./editors.js";

function Export({ title, text, work, children }) {
  const action = useAction();
  return el(
    "li",
    el("div", el("strong", title), note(text)),
    button([icon("download"), "Download"], () => action.run(work), {
      "aria-label": `Download ${title}`,
      "aria-disabled": action.busy,
    }),
    children,
    problem(action.error),
  );
}

const jsonBlob = (value, indent) => new Blob([JSON.stringify(value, null, indent)], { type: "application/json" });

function litFiles(networkId) {
  const path = networkPath(networkId);
  return {
    as: (format, modes) =>
      download(modes ? "POST" : "GET", `${path}/export`, { query: [["format", format]], body: modes }),
    report: () => download("GET", `${path}/report`),
    plan: () => download("GET", `${path}/plan`, { name: `${networkId}.plan.json` }),
    scenario: () => download("GET", path, { name: `${networkId}.json` }),
  };
}

/** The plan goes back to the gateway, so that the file holds the very plan that was shown. */
function proposedFiles(networkId, proposal) {
  const as = (format, modes) => {
    const body = new FormData();
    body.append("plan", jsonBlob(proposal), "plan.json");
    if (modes) {
      body.append("modes", modes);
    }
    return download("POST", "/export", { query: [["format", format]], body, prefix: `${networkId}-` });
  };
  return {
    as,
    report: () => as("html"),
    plan: () => as("json"),
    scenario: () => save(jsonBlob(proposal.scenario, 1), `${networkId}-proposed.json`),
  };
}

/** `subject` is `{scenario, plan}`, or absent for the lit plan. */
export function Exports({ networkId, subject }) {
  const [modes, setModes] = useState();
  const files = subject ? proposedFiles(networkId, subject) : litFiles(networkId);
  const entry = (title, text, work, ...more) => h(Export, { title, text, work }, ...more);
  return el(
    "ul.exports",
    entry("Report", "The plan’s views and its audit in one HTML file.", files.report),
    entry("Excel workbook", "Lightpaths, flows, fibres and power.", () => files.as("xlsx")),
    entry("CSV", "The same tables, in a zip.", () => files.as("csv")),
    entry("GNPy", "The network, a library and a request for each lightpath.", () => files.as("gnpy")),
    entry(
      "OpenConfig",
      "Optical channels for each node, in a zip.",
      () => files.as("openconfig", modes),
      field(
        "Your vendor’s operational modes (optional)",
        el("input", { type: "file", onChange: (event) => setModes(event.target.files[0]) }),
      ),
    ),
    entry("Plan", "The plan as JSON.", files.plan),
    entry("Scenario", "The network and its traffic as JSON.", files.scenario),
  );
}
