// What the page says about the plan's freshness and about failures.

import { tile } from "../plan/Headline.js";
import { count, duration, moment, NONE, percent } from "../ui/format.js";
import { icon } from "../ui/icons.js";
import { el, useEffect, useState } from "../ui/libraries.js";

/** As for the alert on a stale feed, at the default interval between polls. */
const FEED_STALE_SECONDS = 480;

const STAGES = { start: "starting", search: "routing", tpa: "tuning", refine: "refining", repack: "repacking" };

export const progressText = ({ stage, fraction }) => `${STAGES[stage] ?? stage}, ${percent(fraction)}`;

const secondsSince = (timeMs) => Math.max(0, Date.now() - timeMs) / 1000;

function feedLine({ status, measuredAtMs }) {
  if (!Number.isFinite(measuredAtMs)) {
    return status.synthetic ? "synthetic traffic" : "no live feed";
  }
  const seconds = secondsSince(measuredAtMs);
  return seconds > FEED_STALE_SECONDS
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

export function PlanAge({ feed }) {
  const [, setTick] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setTick((tick) => tick + 1), 1000);
    return () => clearInterval(timer);
  }, []);
  const age = Number.isFinite(feed.plannedAtMs) ? duration(secondsSince(feed.plannedAtMs)).split("\u00a0") : [NONE];
  return tile("age", "Plan age", age, planLine(feed), feedLine(feed));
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
