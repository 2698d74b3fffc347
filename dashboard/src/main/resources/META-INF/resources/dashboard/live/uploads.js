// The forms that upload a network or its traffic.

import { useAnswer } from "../ui/hooks.js";
import { el, useState } from "../ui/libraries.js";
import { button, note, problem } from "../ui/parts.js";
import { useAction } from "./action.js";
import { call, get, networkPath } from "./api.js";
import { field } from "./editors.js";

const LONGEST_ID = 64;

const getChoices = () => get("/choices");

const idFrom = (name) =>
  name
    .replace(/\.[^.]*$/, "")
    .replace(/[^\w.-]+/g, "-")
    .replace(/^[^A-Za-z0-9]+/, "")
    .slice(0, LONGEST_ID);

const numberField = (label, name) => field(label, el("input", { name, type: "number", min: 0, step: "any" }));

const textField = (label, name, placeholder) => field(label, el("input", { name, placeholder }));

const choice = (label, name, unset, options = [], attributes = {}) =>
  field(
    label,
    el(
      "select",
      { name, ...attributes },
      el("option", { value: "" }, unset),
      options.map((option) => el("option", { value: option }, option)),
    ),
  );

const readingFields = () => [
  numberField("Scale traffic to, Tb/s", "totalTbps"),
  choice("Decimal mark", "decimalMark", "recognise it", ["point", "comma"]),
  choice("Dates", "dateOrder", "recognise them", ["day-first", "month-first"]),
  textField("Sheet", "sheet", "2030"),
  textField("Column", "column", "rate=traffic 2030"),
  textField("Ignore column", "ignoreColumn", "growth, splices"),
  textField("Where", "where", "year=2030"),
  textField("Fill down", "fillDown", "from"),
  textField("Rate unit", "rateUnit", "Mb/s"),
  choice("Traffic direction", "trafficDirection", "recognise it", ["both-ways", "one-way"]),
  choice("Matrix sources", "matrixSources", "recognise them", ["rows", "columns"]),
  choice("Hidden rows", "hiddenRows", "ask", ["read", "skip"]),
  textField("Encoding", "encoding", "windows-1250"),
];

const LISTS = ["set", "modeWatts", "sheet", "column", "ignoreColumn", "where", "fillDown"];

/** The form's text fields as a query. Those in LISTS take several values, with commas between them. */
function queryOf(data) {
  const texts = [...data].filter(([, value]) => typeof value === "string");
  return texts.flatMap(([name, text]) =>
    (LISTS.includes(name) ? text.split(",") : [text]).map((value) => [name, value.trim()]),
  );
}

/** Stays open after an upload only if the readers have something to say. */
function useUpload(send, onClose) {
  const action = useAction();
  const onSubmit = (event) => {
    event.preventDefault();
    const data = new FormData(event.target);
    action.run(async () => {
      const answer = await send(data);
      if (!answer.warnings?.length) {
        onClose();
      }
      return answer;
    });
  };
  return (fields, submitLabel) =>
    action.outcome?.warnings?.length
      ? el(
          "div.editor",
          el(
            "p",
            { role: "status" },
            el("strong", `Accepted as revision ${action.outcome.revision}.`),
            " The readers understood, assumed or left out the following.",
          ),
          el(
            "ul.warnings",
            [...(action.outcome.understood ?? []), ...action.outcome.warnings].map((warning) => el("li", warning)),
          ),
          el("div.buttons", button("Done", onClose, { class: "primary", ref: (element) => element?.focus() })),
        )
      : el(
          "form.editor",
          { onSubmit },
          fields(problem(action.error)),
          el(
            "div.buttons",
            button(action.busy ? "Uploading…" : submitLabel, null, {
              type: "submit",
              class: "primary",
              "aria-disabled": action.busy,
            }),
          ),
        );
}

export function NetworkUpload({ directory, onClose }) {
  const choices = useAnswer(getChoices).value ?? {};
  const [typedId, setTypedId] = useState(null);
  const [fileName, setFileName] = useState("");
  const [example, setExample] = useState("");
  const id = typedId ?? idFrom(example || fileName);
  const form = useUpload(async (data) => {
    const body = new FormData();
    [...data].filter(([, value]) => value.name).forEach(([name, file]) => body.append(name, file));
    const answer = await call("PUT", networkPath(id), { query: queryOf(data), body: example ? undefined : body });
    await directory.reload();
    directory.open(id);
    return answer;
  }, onClose);
  const file = (label, name, attributes) =>
    field(label, el("input", { name, type: "file", disabled: Boolean(example), ...attributes }));
  const replaces = directory.networks.some((network) => network.id === id);
  return form(
    (error) => [
      file("Network file", "network", {
        required: true,
        autofocus: true,
        onChange: (event) => setFileName(event.target.files[0]?.name ?? ""),
      }),
      note("Wattpath JSON or YAML, GNPy JSON or Excel, Net2Plan, GML, GraphML, SNDlib, NetworkX, OpenROADM, T-API, or a table of links."),
      file("Traffic file, if it is separate", "traffic"),
      el("div", error),
      el(
        "div.columns",
        choice("Or an example", "example", "none", choices.examples, {
          onChange: (event) => setExample(event.target.value),
        }),
        field(
          "Network id",
          el("input", {
            required: true,
            pattern: "[\\w.\\-]+",
            title: "Letters, digits, dots, hyphens and underscores",
            value: id,
            onInput: (event) => setTypedId(event.target.value),
          }),
        ),
      ),
      el("p.caution", { role: "status" }, replaces && `This replaces the network ${id} and its traffic.`),
      el(
        "details",
        el("summary", "Rules and options"),
        el(
          "div.columns",
          choice("Profile", "profile", "none", choices.profiles),
          textField("Parameters", "set", "marginDb=2, duplex=true"),
          choice("Strategy", "strategy", "default", choices.strategies),
          choice("Effort", "effort", "default", choices.efforts),
          numberField("Route factor, for missing lengths", "routeFactor"),
          numberField("Default length, km", "defaultKm"),
          choice("Length unit", "lengthUnit", "recognise it", ["km", "m", "mi", "ft"]),
          choice("Link direction", "linkDirection", "recognise it", ["paired", "both-ways", "one-way"]),
          choice("Coordinates", "coordinates", "recognise them", ["degrees", "drawing"]),
          readingFields(),
          textField("Watts of GNPy modes", "modeWatts", "20, or NAME=20"),
        ),
        file("Table of sites", "sites"),
        file("Transceiver catalogue", "catalogue"),
      ),
    ],
    replaces ? "Replace network" : "Upload network",
  );
}

export function TrafficUpload({ networkId, onClose }) {
  const [method, setMethod] = useState("POST");
  const form = useUpload((data) => {
    const body = data.get("traffic");
    data.delete("method");
    return call(method, `${networkPath(networkId)}/traffic`, {
      query: [["filename", body.name], ...queryOf(data)],
      body,
    });
  }, onClose);
  const option = (value, label) =>
    el(
      "label",
      el("input", { type: "radio", name: "method", checked: method === value, onChange: () => setMethod(value) }),
      label,
    );
  return form(
    (error) => [
      field("Traffic file", el("input", { name: "traffic", type: "file", required: true, autofocus: true })),
      note("A list of pairs or a square matrix, in CSV, TSV or Excel, or GNPy service requests."),
      el("div", error),
      option("POST", "Set these rates and keep the other demands"),
      option("PUT", "Replace all demands"),
      el("details", el("summary", "Options"), el("div.columns", readingFields())),
    ],
    "Upload traffic",
  );
}
