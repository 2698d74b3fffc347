// The table of revisions, and one revision's changes.

import { ChangeDetails, changeSummary } from "../inspector/ChangeDetails.js";
import { figure } from "../plan/tables.js";
import { count, moment, NONE, number, percent, rate, watts } from "../ui/format.js";
import { useAnswer } from "../ui/hooks.js";
import { el, h, useCallback } from "../ui/libraries.js";
import { facts, note, problem, section } from "../ui/parts.js";
import { Table } from "../ui/Table.js";
import { get, networkPath } from "./api.js";

const story = (_, { reason, change }) => [reason ?? NONE, change && el("div.note", changeSummary(change))];

const COLUMNS = [
  { title: "Revision", value: (row) => row.revision, numeric: true },
  { title: "Time", value: (row) => Date.parse(row.time), numeric: true, show: moment },
  { title: "By", value: (row) => row.author ?? NONE },
  {
    title: "Cause and changes",
    value: (row) => `${row.reason} ${row.change ? changeSummary(row.change) : ""}`,
    show: story,
    wide: true,
  },
  figure("Touched", (row) => row.change?.touched),
  { title: "Churn", value: (row) => row.churn, numeric: true, show: (share) => percent(share, 1) },
  figure("W", (row) => row.power.totalW),
  {
    title: "Change W",
    value: (row) => row.change?.deltaW,
    numeric: true,
    show: (deltaW) => number(deltaW, 0, "exceptZero"),
  },
];

export const revisionsTab = (history, { selection, pick }) => ({
  id: "revisions",
  label: "Revisions",
  count: history.length,
  content: h(Table, {
    noun: "revisions",
    columns: COLUMNS,
    rows: history,
    firstOrder: { at: 0, direction: -1 },
    target: (row) => ({ kind: "revision", id: row.revision }),
    selection,
    pick,
    empty: ["No plan in this period", "Each plan of the period that is chosen above has a line here."],
  }),
});

/** The gateway has the steps of its newest plans only; `listed` is what the period says of an older one. */
export function RevisionDetails({ networkId, revision, listed, pick }) {
  const { value, error } = useAnswer(
    useCallback(() => get(`${networkPath(networkId)}/history/${revision}`), [networkId, revision]),
  );
  const summary = value ?? (error && listed);
  if (!summary) {
    return el("div.part", problem(error) ?? note("Loading…"));
  }
  return [
    el(
      "section.part",
      summary.reason && el("p", el("strong", "Cause: "), summary.reason),
      facts(
        ["Planned", moment(summary.time)],
        ["Changed by", summary.author],
        ["Traffic offered", rate(summary.offeredGbps)],
        ["Blocked", rate(summary.statistics.blockedGbps)],
        ["Power", watts(summary.power.totalW)],
      ),
    ),
    section(
      "Changes",
      summary.change
        ? h(ChangeDetails, { change: summary.change, lightpaths: summary.lightpaths, pick })
        : note("This was the network’s first plan."),
      summary.stepsLeftOut > 0 && note(`The history leaves out ${count(summary.stepsLeftOut, "further step")}.`),
    ),
  ];
}
