// Asks for an explanation, and shows it or why there is none.

import { useAnswer } from "../ui/hooks.js";
import { h, useCallback } from "../ui/libraries.js";
import { note, problem, section } from "../ui/parts.js";

function Asked({ explain, kind, id, show }) {
  const { value, error } = useAnswer(useCallback(() => explain(kind, id), [explain, kind, id]));
  return value ? show(value) : section("Explanation", error ? problem(error) : note("Working it out…"));
}

export function Explanation(props) {
  return props.explain
    ? h(Asked, props)
    : section("Explanation", note("Only the lit plan is explained, and only if it has no fault."));
}
