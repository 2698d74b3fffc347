// The traffic that a cut hits, and the four ways in which it fares.

import { duration, percent, rate } from "../ui/format.js";
import { el } from "../ui/libraries.js";

const after = (seconds) => (seconds > 0 ? `, after ${duration(seconds)} or more` : "");

/** From the worst to the best. */
export const OUTCOMES = [
  { name: "lost", field: "lostGbps", label: "Lost", phrase: () => "lost" },
  {
    name: "waiting",
    field: "waitingGbps",
    label: "Waiting",
    phrase: (rules) => `restored once sleeping amplifiers have woken${after(rules?.amplifierWakeSeconds)}`,
  },
  {
    name: "restored",
    field: "restoredGbps",
    label: "Restored",
    phrase: () => "interrupted, then restored on fibres that are awake",
  },
  { name: "on-backup", field: "protectedGbps", label: "On backup", phrase: () => "on its backup at once" },
];

/** One phrase for each thing that the cut does to some traffic. */
export const recovery = (cut, parameters) =>
  [
    ...OUTCOMES.map(({ name, field, phrase }) => [name, cut[field], phrase(parameters)]),
    ["lost", cut.displacedGbps, "not hit, but made to give way"],
    ["waiting", cut.unprotectedGbps, "left with no backup"],
  ]
    .filter(([, gbps]) => gbps > 0)
    .map(([name, gbps, text]) => el("span.outcome", { class: name }, `${rate(gbps)} ${text}`));

export const hitText = ({ hitGbps }, carriedGbps) =>
  hitGbps > 0 ? `${rate(hitGbps)} hit, ${percent(hitGbps / carriedGbps)} of the traffic` : "No traffic is hit";
