// A what-if: changes gathered one by one, and planned against the lit plan without being applied.

import { km, rate } from "../ui/format.js";
import { useEffect, useRef, useState } from "../ui/libraries.js";
import { inAddress, useKeptInAddress } from "./address.js";
import { call, networkPath } from "./api.js";

const demandKey = ({ id, from, to }) => id ?? `${from}>${to}`;

/** A later change to the same thing stands over the fields of the earlier one. */
function merged(old = [], added = [], key) {
  const byKey = new Map();
  for (const item of [...old, ...added]) {
    byKey.set(key(item), { ...byKey.get(key(item)), ...item });
  }
  return [...byKey.values()];
}

const isAdded = (link) => link.from != null;

/** Parts with nothing in them are left out, which keeps the address short. */
function combined(old, added) {
  const parts = {
    links: merged(old.links, added.links, (link) => link.id).filter((link) => !(isAdded(link) && link.remove)),
    demands: merged(old.demands, added.demands, demandKey),
    parameters: { ...old.parameters, ...added.parameters },
    protection: { ...old.protection, ...added.protection },
  };
  return {
    ...Object.fromEntries(Object.entries(parts).filter(([, part]) => Object.keys(part).length)),
    ...((old.afresh || added.afresh) && { afresh: true }),
  };
}

/** Sends `{links, demands, parameters, protection, afresh}`, any of which may be absent, and gives the last revision. */
export async function applyChanges(id, { afresh, ...edit }) {
  let answer;
  if (Object.keys(edit).length) {
    answer = await call("PATCH", networkPath(id), { body: edit });
  }
  if (afresh) {
    answer = await call("POST", `${networkPath(id)}/optimise`);
  }
  return answer?.revision;
}

/** A value as it is typed. */
export const ruleText = (value) =>
  value?.gbaud ? `${value.gbaud}/${value.slotGhz}/${value.launchDbm}` : String(value ?? "");

const valueText = (value) => ruleText(value) || "its default";

function describeLink({ id, from, to, down, remove, ...fields }) {
  if (remove) {
    return `remove ${id}`;
  }
  // A new length does away with the spans, and says so itself.
  const set = Object.entries(fields).filter(([name, value]) => value != null || !["line", "spansKm"].includes(name));
  const described = set
    .map(([name, value]) => (name === "km" ? km(value) : `${name} set to ${valueText(value)}`))
    .join(", ");
  return [
    from != null ? `add ${from}–${to}: ${described}` : described && `change ${id}: ${described}`,
    down != null && `${down ? "cut" : "repair"} ${id}`,
  ]
    .filter(Boolean)
    .join("; ");
}

export const describeChanges = ({ links = [], demands = [], parameters = {}, protection = {}, afresh }) =>
  [
    ...links.map(describeLink),
    ...demands.map(({ from, to, gbps }) => `${from} → ${to} at ${rate(gbps)}`),
    ...Object.entries(parameters).map(([name, value]) => `set ${name} to ${valueText(value)}`),
    ...Object.entries(protection).map(([id, value]) => `set the protection of ${id} to ${valueText(value)}`),
    ...(afresh ? ["plan afresh"] : []),
  ].join("; ");

/** What the address holds, if that is a what-if at all. The gateway judges the rest. */
function changesInAddress() {
  try {
    const changes = combined({}, JSON.parse(inAddress("whatIf")) ?? {});
    return Object.keys(changes).length ? changes : null;
  } catch {
    return null;
  }
}

/**
 * `changes` are those gathered, or null, and `preview` is the gateway's answer for them. Changes from the address have
 * no preview until they are planned, and an `error` if they cannot be. `add` plans more changes on top.
 */
export function useWhatIf(id, onAdded) {
  const [state, setState] = useState(() => ({ changes: changesInAddress() }));
  const latest = useRef(state.changes);
  useKeptInAddress("whatIf", state.changes && JSON.stringify(state.changes));
  useEffect(() => {
    const changes = latest.current;
    const settle = (outcome) => latest.current === changes && setState({ changes, ...outcome });
    if (changes) {
      call("POST", `${networkPath(id)}/what-if`, { body: changes }).then(
        (preview) => settle({ preview }),
        (error) => settle({ error }),
      );
    }
  }, [id]);
  const discard = () => {
    latest.current = null;
    setState({ changes: null });
  };
  const add = async (more) => {
    const changes = combined(state.error ? {} : (state.changes ?? {}), more);
    if (!Object.keys(changes).length) {
      discard();
      return;
    }
    latest.current = changes;
    const preview = await call("POST", `${networkPath(id)}/what-if`, { body: changes });
    if (latest.current === changes) {
      setState({ changes, preview });
      onAdded();
    }
  };
  const apply = async () => {
    await applyChanges(id, state.changes);
    discard();
  };
  return { ...state, add, apply, discard };
}
