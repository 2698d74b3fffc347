// The period of the clock that the charts and the table of revisions cover.

import { d3, el, useState } from "../ui/libraries.js";
import { inAddress, useKeptInAddress } from "./address.js";
import { get, networkPath } from "./api.js";
import { usePaced } from "./paced.js";

const MINUTE_MS = 60_000;
const RECENT = new Map([
  ["15m", { label: "Last 15 minutes", ms: 15 * MINUTE_MS }],
  ["1h", { label: "Last hour", ms: 60 * MINUTE_MS }],
  ["6h", { label: "Last 6 hours", ms: 360 * MINUTE_MS }],
  ["24h", { label: "Last 24 hours", ms: 1440 * MINUTE_MS }],
  ["7d", { label: "Last 7 days", ms: 10_080 * MINUTE_MS }],
]);
const BETWEEN = "between";

const localTime = d3.timeFormat("%Y-%m-%dT%H:%M");
const intervalText = (times) => times.map((time) => new Date(time).toISOString()).join("/");

/** The start and end of a fixed period, which is written as an ISO 8601 interval, or null. */
function intervalOf(text) {
  const times = text?.split("/").map(Date.parse) ?? [];
  return times.length === 2 && times.every(Number.isFinite) ? times : null;
}

/** `{name, setName, range(), fromMs, history, period, error}`, the last four once the gateway has answered. */
export function usePeriod(networkId, { status, snapshot, plannedAtMs }, shown) {
  const [chosen, setName] = useState(() => inAddress("period"));
  // The demo's day passes in three minutes.
  const [standard] = useState(status.synthetic ? "15m" : "24h");
  const fixed = intervalOf(chosen);
  const name = fixed || RECENT.has(chosen) ? chosen : standard;
  useKeptInAddress("period", name === chosen && name);
  const gatewayNowMs = () => Date.now() + (Date.parse(status.plannedAt) - plannedAtMs || 0);
  const range = () => fixed ?? [gatewayNowMs() - RECENT.get(name).ms, gatewayNowMs()];
  const { value, error } = usePaced({
    subject: shown ? name : null,
    version: fixed?.[1] < gatewayNowMs() ? null : `${snapshot.plan.revision} ${plannedAtMs}`,
    rest: 4,
    ask: async (signal) => {
      const [from, to] = range().map((time) => new Date(time).toISOString());
      const query = [
        ["from", from],
        ["to", fixed && to],
      ];
      return { fromMs: Date.parse(from), ...(await get(`${networkPath(networkId)}/history`, { query, signal })) };
    },
  });
  return { name, setName, range, ...value, error };
}

export function periodPicker({ name, setName, range }) {
  const fixed = intervalOf(name);
  const choose = ({ target: { value } }) =>
    setName(value === BETWEEN ? intervalText(range().map((time) => d3.timeMinute.ceil(time))) : value);
  const end = (label, at) =>
    el("input", {
      type: "datetime-local",
      "aria-label": label,
      defaultValue: localTime(fixed[at]),
      onChange: ({ target: { value } }) => value && setName(intervalText(fixed.with(at, Date.parse(value)))),
    });
  return el(
    "div.period",
    el(
      "select",
      { "aria-label": "Period", value: fixed ? BETWEEN : name, onChange: choose },
      [...RECENT].map(([value, { label }]) => el("option", { value }, label)),
      el("option", { value: BETWEEN }, "Between two times"),
    ),
    fixed && [end("Start of the period", 0), end("End of the period", 1)],
  );
}
