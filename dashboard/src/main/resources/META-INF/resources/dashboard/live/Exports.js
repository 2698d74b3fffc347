// Downloads of the lit plan.

import { icon } from "../ui/icons.js";
import { el, h, useState } from "../ui/libraries.js";
import { button, note, problem } from "../ui/parts.js";
import { useAction } from "./action.js";
import { download, networkPath } from "./api.js";
import { field } from "./editors.js";

function Export({ title, text, save, children }) {
  const action = useAction();
  return el(
    "li",
    el("div", el("strong", title), note(text)),
    button([icon("download"), "Download"], () => action.run(save), {
      "aria-label": `Download ${title}`,
      "aria-disabled": action.busy,
    }),
    children,
    problem(action.error),
  );
}

export function Exports({ networkId }) {
  const [modes, setModes] = useState();
  const path = networkPath(networkId);
  const as = (format, body) => () =>
    download(body ? "POST" : "GET", `${path}/export`, { query: [["format", format]], body });
  return el(
    "ul.exports",
    h(Export, {
      title: "Report",
      text: "These views of the lit plan in one HTML file.",
      save: () => download("GET", `${path}/report`),
    }),
    h(Export, { title: "Excel workbook", text: "Lightpaths, flows, fibres and power.", save: as("xlsx") }),
    h(Export, { title: "CSV", text: "The same tables, in a zip.", save: as("csv") }),
    h(Export, { title: "GNPy", text: "The network, a library and a request for each lightpath.", save: as("gnpy") }),
    h(
      Export,
      { title: "OpenConfig", text: "Optical channels for each node, in a zip.", save: as("openconfig", modes) },
      field(
        "Your vendor’s operational modes (optional)",
        el("input", { type: "file", onChange: (event) => setModes(event.target.files[0]) }),
      ),
    ),
    h(Export, {
      title: "Plan",
      text: "The lit plan as JSON.",
      save: () => download("GET", `${path}/plan`, { name: `${networkId}.plan.json` }),
    }),
    h(Export, {
      title: "Scenario",
      text: "The network and its traffic as JSON.",
      save: () => download("GET", path, { name: `${networkId}.json` }),
    }),
  );
}
