// What the page says about the plan's freshness and about failures.

import { tile } from "../plan/Headline.js";
import { count, duration, moment, NONE } from "../ui/format.js";
import { icon } from "../ui/icons.js";
import { el, useEffect, useState } from "../ui/libraries.js";

export function PlanAge({ feed: { status, snapshot, plannedAtMs, connection } }) {
  const [, setTick] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setTick((tick) => tick + 1), 1000);
    return () => clearInterval(timer);
  }, []);
  const age = Number.isFinite(plannedAtMs)
    ? duration(Math.max(0, Date.now() - plannedAtMs) / 1000).split("\u00a0")
    : [NONE];
  const { revision } = snapshot.plan;
  if (connection === "lost") {
    return tile("age", "Plan age", age, el("span.bad", icon("alert"), "may be stale"));
  }
  return tile(
    "age",
    "Plan age",
    age,
    status.pending ? el("span.pending", "newer one pending") : `revision ${revision}, newest`,
  );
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
