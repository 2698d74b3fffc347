// What the page says about the plan's freshness and about failures.

import { tile } from "../plan/Headline.js";
import { count, duration, moment, NONE, percent } from "../ui/format.js";
import { icon } from "../ui/icons.js";
import { d3, el, useEffect, useState } from "../ui/libraries.js";

const POLL_SECONDS = { least: 60, most: 3600 };
const GAPS_COUNTED = 9;

const STAGES = { start: "starting", search: "routing", tpa: "tuning", refine: "refining", repack: "repacking" };

export const progressText = ({ stage, fraction }) => `${STAGES[stage] ?? stage}, ${percent(fraction)}`;

const secondsSince = (timeMs) => Math.max(0, Date.now() - timeMs) / 1000;

/** Five minutes and three polls, as for the alert. The gateway does not know a feed's interval, but its plans show it. */
function staleSeconds(history) {
  const gaps = d3.pairs(history.slice(-GAPS_COUNTED - 1), (a, b) => (Date.parse(b.time) - Date.parse(a.time)) / 1000);
  return 300 + 3 * Math.min(POLL_SECONDS.most, Math.max(POLL_SECONDS.least, d3.median(gaps) ?? 0));
}

function feedLine({ status, measuredAtMs }, history) {
  if (!Number.isFinite(measuredAtMs)) {
    return status.synthetic ? "synthetic traffic" : "no live feed";
  }
  const seconds = secondsSince(measuredAtMs);
  return seconds > staleSeconds(history)
    ? el("span.bad", icon("alert"), `feed stale, ${duration(seconds)}`)
    : [icon("check"), `feed fresh, ${duration(seconds)}`];
}

function planLine({ status, snapshot, connection }) {
  if (connection === "lost") {
    return el("span.bad", icon("alert"), "may be stale");
  }
  return status.pending
    ? el("span.pending", status.progress ? progressText(status.progress) : "newer one pending")
    : `revision ${snapshot.plan.revision}, newest`;
}

export function PlanAge({ feed, history }) {
  const [, setTick] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setTick((tick) => tick + 1), 1000);
    return () => clearInterval(timer);
  }, []);
  const age = Number.isFinite(feed.plannedAtMs) ? duration(secondsSince(feed.plannedAtMs)).split("\u00a0") : [NONE];
  return tile("age", "Plan age", age, planLine(feed), feedLine(feed, history));
}

export const disconnectedBanner = (cause) =>
  el(
    "div.banner.failure",
    { role: "alert" },
    icon("alert"),
    el(
      "p",
      el("strong", "Disconnected. "),
      `${cause} This is the last plan received; the page keeps trying, and will catch up.`,
    ),
  );

/** Records that the pipeline could not apply or plan. */
export function deadLettersBanner(deadLetters) {
  if (!deadLetters?.count) {
    return null;
  }
  const entry = ({ revision, time, cause }) =>
    el("li", el("span.note", `${moment(time)}${revision ? `, revision ${revision}` : ""}: `), cause);
  return el(
    "details.banner.failure",
    el(
      "summary",
      el("strong", `${count(deadLetters.count, "record")} could not be applied or planned.`),
      " The last good plan stays.",
    ),
    el("ul.warnings", deadLetters.latest.map(entry)),
  );
}
