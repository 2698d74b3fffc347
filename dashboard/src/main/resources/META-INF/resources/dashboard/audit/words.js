// How an audit's findings and choices are put into words.

/** Most serious first. A fault fails the rules or the traffic; a cut that fails would; the rest only cost watts. */
export const CONCERNS = [
  { name: "short-of-margin", label: "Short of margin", fault: true },
  { name: "past-limit", label: "Past a limit", fault: true },
  { name: "broken-rule", label: "Against a rule", fault: true },
  { name: "not-carried", label: "Traffic not carried", fault: true },
  { name: "fails-a-cut", label: "Fails a cut", alarming: true },
  { name: "unknown-load", label: "Load that no demand explains" },
  { name: "idle", label: "Idle" },
  { name: "costly-mode", label: "In a costlier mode than needed" },
];

export const isFault = (finding) => CONCERNS.some(({ name, fault }) => fault && name === finding.concern);

/** Rising ranks as `--apply` takes them, such as `1-5,8`. */
export function rankRanges(ranks) {
  const runs = [];
  for (const rank of ranks) {
    if (runs.at(-1)?.[1] === rank - 1) {
      runs.at(-1)[1] = rank;
    } else {
      runs.push([rank, rank]);
    }
  }
  return runs.map(([first, last]) => (first === last ? first : `${first}-${last}`)).join(",");
}
