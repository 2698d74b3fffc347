// What each single cut would do to the lit plan: as a table, and on the map.

import { NetworkMap } from "../map/NetworkMap.js";
import { tile } from "../plan/Headline.js";
import { figure } from "../plan/tables.js";
import { count, duration, NONE, number, percent, rateParts, signed } from "../ui/format.js";
import { d3, el, h } from "../ui/libraries.js";
import { button, emptyState, note, problem, progressBar } from "../ui/parts.js";
import { Table } from "../ui/Table.js";
import { useAction } from "./action.js";
import { get, networkPath } from "./api.js";
import { usePaced } from "./paced.js";
import { hitText, OUTCOMES, recovery } from "./recovery.js";

const nameOf = (cut) => (cut.riskGroup ? `Risk group ${cut.riskGroup}` : cut.link);
const targetOf = (cut) => (cut.riskGroup ? { kind: "group", id: cut.riskGroup } : { kind: "link", id: cut.link });

/** Traffic that gives way is lost too. */
const worstOutcome = (cut) => (cut.displacedGbps > 0 ? OUTCOMES[0] : OUTCOMES.find(({ field }) => cut[field] > 0));

const outcomeColumn = ({ name, label, field }) => ({
  title: label,
  value: (cut) => cut[field],
  numeric: true,
  show: (gbps) => (gbps > 0 ? el("span.outcome", { class: name }, number(gbps, gbps < 10 ? 1 : 0)) : NONE),
});

const COLUMNS = [
  { title: "Cut", value: nameOf },
  figure("Hit Gb/s", (cut) => cut.hitGbps),
  ...OUTCOMES.toReversed().map(outcomeColumn),
  { title: "Change W", value: (cut) => cut.deltaW, numeric: true, show: (deltaW) => number(deltaW, 0, "exceptZero") },
];

/** The colour is the worst that befalls any traffic; the more is hit, the stronger and wider the line. */
function shading(cuts, picked, carriedGbps) {
  const byLink = new Map(cuts.filter((cut) => !cut.riskGroup).map((cut) => [cut.link, cut]));
  const mostGbps = d3.max(byLink.values(), (cut) => cut.hitGbps) || 1;
  const key = (name, label) =>
    el(
      "li",
      el(
        "svg",
        { viewBox: "0 -9 26 18", "aria-hidden": true },
        el("path.shade", { class: name, d: "M3 0h20", "stroke-width": 5 }),
      ),
      label,
    );
  return {
    title: "Cost of a cut",
    shade: ({ id, down }) => {
      const cut = !down && byLink.get(id);
      return (
        cut && {
          class: worstOutcome(cut)?.name,
          width: 2 + (9 * cut.hitGbps) / mostGbps,
          style: { "--weight": cut.hitGbps / mostGbps },
          picked: picked?.links.includes(id),
          summary: hitText(cut, carriedGbps),
        }
      );
    },
    legend: el(
      "ul.legend",
      { "aria-label": "Key to the map" },
      OUTCOMES.map(({ name, label }) => key(name, label)),
      key(null, "None hit"),
      el("li", "Wider: more traffic hit"),
    ),
  };
}

function headline(cuts, { carriedGbps, unprotectedGbps = 0 }) {
  const worst = (name, label, value, none) => {
    const cut = d3.greatest(cuts, value);
    const many = cuts.filter((each) => value(each) > 0).length;
    return many
      ? tile(
          name,
          label,
          rateParts(value(cut)),
          `${percent(value(cut) / carriedGbps)}, by ${nameOf(cut)}`,
          `${many} of ${count(cuts.length, "cut")} ${many > 1 ? "have" : "has"} such traffic`,
        )
      : tile("none", label, rateParts(0), none);
  };
  return el(
    "dl.headline.card",
    { "aria-label": "Headline figures" },
    worst("hit", "Most hit by one cut", (cut) => cut.hitGbps, "no cut hits traffic"),
    worst("waiting", "Most left waiting", (cut) => cut.waitingGbps, "no cut needs an amplifier woken"),
    worst("lost", "Most lost", (cut) => cut.lostGbps + cut.displacedGbps, "every cut can be restored"),
    tile(
      unprotectedGbps > 0 ? "waiting" : "none",
      "Unprotected now",
      rateParts(unprotectedGbps),
      "of traffic that should have a backup",
    ),
  );
}

function repairText({ setUpOrRetuned, fibresWoken, deltaW }, { transceiverWakeSeconds: wakeSeconds } = {}) {
  const wait = setUpOrRetuned > 0 && wakeSeconds > 0 ? `, each taking ${duration(wakeSeconds)}` : "";
  return [
    `${count(setUpOrRetuned, "lightpath")} set up or retuned${wait}`,
    fibresWoken.length > 0 && `${count(fibresWoken.length, "fibre")} woken`,
    `${signed(deltaW, "W")}, with the cut link’s amplifiers off`,
  ]
    .filter(Boolean)
    .join(" · ");
}

function CutDetails({ cut, plan, preview }) {
  const action = useAction();
  return el(
    "section.card.cut-details",
    { "aria-label": "The cut", "aria-live": "polite" },
    el(
      "header",
      el("h2", `If ${cut.riskGroup ? `risk group ${cut.riskGroup}` : cut.link} is cut`),
      preview && button("Preview cut", () => action.run(() => preview(cut)), { "aria-disabled": action.busy }),
    ),
    el(
      "div.part",
      el("strong", hitText(cut, plan.statistics.carriedGbps)),
      recovery(cut, plan.parameters),
      cut.riskGroup && note(`It takes down ${cut.links.join(", ")}.`),
      cut.hitGbps > 0 && note(repairText(cut, plan.parameters)),
      problem(action.error),
    ),
  );
}

/** `model` is of the lit plan. `preview(cut)` is absent for a reader. */
export function RiskView({ networkId, model, landmark, picking, preview }) {
  const { plan } = model;
  const { value, error } = usePaced({
    subject: landmark,
    version: plan.revision,
    rest: 10,
    ask: (signal) => get(`${networkPath(networkId)}/survive`, { signal }),
  });
  if (!value) {
    return error
      ? emptyState("The cuts could not be tried", null, problem(error))
      : emptyState(
          "Trying every cut…",
          "The network is planned again for each link and each shared-risk group.",
          progressBar(),
        );
  }
  const { cuts, revision } = value;
  const { selection, close } = picking;
  const pick = (target) => picking.pick(target, true);
  const picked =
    cuts.find((cut) => targetOf(cut).kind === selection?.kind && targetOf(cut).id === selection.id) ??
    d3.greatest(cuts, (a, b) => a.lostGbps - b.lostGbps || a.waitingGbps - b.waitingGbps || a.hitGbps - b.hitGbps);
  return el(
    "main.audit.risk",
    headline(cuts, plan.statistics),
    el(
      "div.audit-side",
      h(NetworkMap, { model, selection, pick, close, preview: shading(cuts, picked, plan.statistics.carriedGbps) }),
      picked && h(CutDetails, { cut: picked, plan, preview }),
    ),
    el(
      "div.audit-main",
      el(
        "section.card",
        { "aria-label": "Cuts" },
        el("header", el("h2", "Single cuts"), el("span.note", `of the lit plan at revision ${revision}`)),
        h(Table, {
          noun: "cuts",
          columns: COLUMNS,
          rows: cuts,
          firstOrder: { at: 1, direction: -1 },
          target: targetOf,
          selection: picked && targetOf(picked),
          pick,
          empty: ["Nothing to cut", "No link is in service."],
        }),
      ),
    ),
  );
}
