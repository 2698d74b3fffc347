// The forms that upload a network or its traffic.

import { useAnswer } from "../ui/hooks.js";
import { el, useLayoutEffect, useRef, useState } from "../ui/libraries.js";
import { button, note, problem } from "../ui/parts.js";
import { useAction } from "./action.js";
import { call, getChoices, networkPath } from "./api.js";
import { field } from "./editors.js";

const LONGEST_ID = 64;

const idFrom = (name) =>
  name
    .replace(/\.[^.]*$/, "")
    .replace(/[^\w.-]+/g, "-")
    .replace(/^[^A-Za-z0-9]+/, "")
    .slice(0, LONGEST_ID);

const PROFILES = {
  backbone: [
    "A backbone that survives a cut",
    "An operator’s rules with IGP routing, and room on what stays lit for any one cut. Load is at most 80%, and 95% after a cut.",
  ],
  operator: [
    "An operator’s rules",
    "ZR modules on real lines, 2 dB of margin, duplex, and amplifiers that stay on. It needs tunnels, and keeps no room for a cut.",
  ],
  "": ["The file’s own rules", "Where it sets none, the paper’s ideal model: amplifiers sleep, and no margin is kept."],
};

// Each option is its name in the query, and its field.
const numberOption = (label, name) => [name, field(label, el("input", { name, type: "number", min: 0, step: "any" }))];

const textOption = (label, name, example) => [
  name,
  field(label, el("input", { name, placeholder: `e.g. ${example}` })),
];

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

const choiceOption = (label, name, ...rest) => [name, choice(label, name, ...rest)];

const readingOptions = () => [
  numberOption("Scale traffic to, Tb/s", "totalTbps"),
  choiceOption("Decimal mark", "decimalMark", "recognise it", ["point", "comma"]),
  choiceOption("Date order", "dateOrder", "recognise it", ["day-first", "month-first"]),
  textOption("Sheet", "sheet", "2030"),
  textOption("Column", "column", "rate=traffic 2030; km=length"),
  textOption("Ignore column", "ignoreColumn", "growth; splices"),
  textOption("Where", "where", "year=2030"),
  textOption("Fill down", "fillDown", "from"),
  textOption("Rate unit", "rateUnit", "Mb/s"),
  choiceOption("Traffic direction", "trafficDirection", "recognise it", ["both-ways", "one-way"]),
  choiceOption("Matrix sources", "matrixSources", "recognise them", ["rows", "columns"]),
  choiceOption("Hidden rows", "hiddenRows", "ask", ["read", "skip"]),
  textOption("Encoding", "encoding", "windows-1250"),
];

/** What parts the values of an option that takes several. A header may hold a comma. */
const SEPARATORS = {
  set: /[,;]/,
  modeWatts: /[,;]/,
  sheet: ";",
  column: ";",
  ignoreColumn: ";",
  where: ";",
  fillDown: ";",
};

/** A refusal shows an option's value in quotes, which are then often copied with it. */
const unquoted = (text) => text.trim().replace(/^(['"])([^'"]*)\1$/, "$2");

/** The form's text fields as a query. */
function queryOf(data) {
  const texts = [...data].filter(([, value]) => typeof value === "string");
  return texts.flatMap(([name, text]) => text.split(SEPARATORS[name]).map((value) => [name, unquoted(value)]));
}

/** The names in a refusal that may be those of options. */
function namedIn({ message, problems = [] }) {
  const text = [message, ...problems.map(({ place, cause }) => `${place}: ${cause}`)].join("\n");
  return [...text.matchAll(/(?:the option|the part named) (\w+)|\b([a-z]+[A-Z]\w+)|^(\w+)[: ]/gm)].map(([, ...names]) =>
    names.find(Boolean),
  );
}

function outcome({ revision, understood = [], warnings = [] }, onClose) {
  const list = (title, lines) =>
    lines.length > 0 && [
      el("strong", title),
      el(
        "ul.warnings",
        lines.map((line) => el("li", line)),
      ),
    ];
  return el(
    "div.editor",
    el("p", { role: "status" }, `Accepted as revision ${revision}.`),
    list("What was understood", understood),
    list("What was assumed or left out", warnings),
    el("div.buttons", button("Done", onClose, { class: "primary", ref: (element) => element?.focus() })),
  );
}

/**
 * Stays open after an upload if the readers have something to say. A refusal stands above the options, of which those
 * that it names come into view, and the first of them takes the focus.
 */
function useUpload(send, onClose) {
  const action = useAction();
  const [asked, setAsked] = useState([]);
  const [showAll, setShowAll] = useState(false);
  const wanted = useRef(null);
  useLayoutEffect(() => {
    if (action.error) {
      wanted.current?.focus();
      wanted.current?.scrollIntoView({ block: "nearest" });
    }
  }, [action.error]);
  const onSubmit = (event) => {
    event.preventDefault();
    const form = event.target;
    const data = new FormData(form);
    action.run(async () => {
      const answer = await send(data).catch((error) => {
        const names = namedIn(error);
        wanted.current = names.map((name) => form.querySelector(`.option [name="${name}"]`)).find(Boolean);
        setAsked([...asked, ...names]);
        throw error;
      });
      return answer.warnings?.length || answer.understood?.length ? answer : void onClose();
    });
  };
  const option = ([name, control]) =>
    el(
      "div.option",
      { key: name, class: asked.includes(name) && "asked", hidden: !showAll && !asked.includes(name) },
      control,
    );
  return (fields, options, submitLabel) =>
    action.outcome
      ? outcome(action.outcome, onClose)
      : el(
          "form.editor",
          { onSubmit },
          fields,
          el("div", problem(action.error)),
          el("div.columns.options", options.map(option)),
          el(
            "div.buttons",
            button(action.busy ? "Uploading…" : submitLabel, null, {
              type: "submit",
              class: "primary",
              "aria-disabled": action.busy,
            }),
            button(showAll ? "Fewer options" : "More options", () => setShowAll(!showAll), {
              "aria-expanded": showAll,
            }),
          ),
        );
}

function profileChoice(name, chosen, choose) {
  const [title, text] = PROFILES[name] ?? [name];
  return el(
    "label",
    { key: name },
    el("input", {
      type: "radio",
      name: "profile",
      value: name,
      checked: name === chosen,
      onChange: () => choose(name),
    }),
    el("span", el("strong", title), text && el("span.note", text)),
  );
}

export function NetworkUpload({ directory, onClose }) {
  const choices = useAnswer(getChoices).value ?? {};
  const [typedId, setTypedId] = useState(null);
  const [fileName, setFileName] = useState("");
  const [example, setExample] = useState("");
  const [chosenProfile, setProfile] = useState(null);
  // A profile would replace the rules that a scenario file may hold.
  const profile = chosenProfile ?? (!example && /\.(json|ya?ml)$/i.test(fileName) ? "" : "backbone");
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
    [
      file("Network file", "network", {
        required: true,
        autofocus: true,
        onChange: (event) => setFileName(event.target.files[0]?.name ?? ""),
      }),
      note(
        "Wattpath JSON or YAML, GNPy JSON or Excel, Net2Plan, GML, GraphML, SNDlib, NetworkX, OpenROADM, T-API, or a table of links.",
      ),
      file("Traffic file, if it is separate", "traffic"),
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
        "fieldset.profiles",
        el("legend", "Plan it under"),
        [...new Set([...Object.keys(PROFILES), ...(choices.profiles ?? [])])].map((name) =>
          profileChoice(name, profile, setProfile),
        ),
      ),
    ],
    [
      textOption("Parameters", "set", "marginDb=2, pricePerKwh=0.2"),
      choiceOption("Strategy", "strategy", "default", choices.strategies),
      choiceOption("Effort", "effort", "default", choices.efforts),
      numberOption("Route factor, for missing lengths", "routeFactor"),
      numberOption("Default length, km", "defaultKm"),
      choiceOption("Length unit", "lengthUnit", "recognise it", ["km", "m", "mi", "ft"]),
      choiceOption("Link direction", "linkDirection", "recognise it", ["paired", "both-ways", "one-way"]),
      choiceOption("Coordinates", "coordinates", "recognise them", ["degrees", "drawing"]),
      ...readingOptions(),
      textOption("Watts of GNPy modes", "modeWatts", "20, or NAME=20"),
      ["sites", file("Table of sites", "sites")],
      ["catalogue", file("Transceiver catalogue or GNPy library", "catalogue")],
      ["extraEquipment", file("Extra GNPy equipment", "extraEquipment")],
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
    [
      field("Traffic file", el("input", { name: "traffic", type: "file", required: true, autofocus: true })),
      note("A list of pairs or a square matrix, in CSV, TSV or Excel, or GNPy service requests."),
      option("POST", "Set these rates and keep the other demands"),
      option("PUT", "Replace all demands"),
    ],
    readingOptions(),
    "Upload traffic",
  );
}
