// A what-if: changes gathered one by one, and planned against the lit plan without being applied.

import { rate } from "../ui/format.js";
import { useRef, useState } from "../ui/libraries.js";
import { call, networkPath } from "./api.js";

const NO_CHANGES = { links: [], demands: [], afresh: false };

const demandKey = ({ id, from, to }) => id ?? `${from}>${to}`;

const merged = (old, added, key) => [...new Map([...old, ...added].map((item) => [key(item), item])).values()];

/** Sends `{links, demands, afresh}`, any of which may be absent, and gives the last revision. */
export async function applyChanges(id, { links, demands, afresh }) {
  const post = (route, body) => call("POST", `${networkPath(id)}/${route}`, { body });
  let answer;
  if (links?.length) {
    answer = await post("links", { links });
  }
  if (demands?.length) {
    answer = await post("traffic", { demands });
  }
  if (afresh) {
    answer = await post("optimise");
  }
  return answer.revision;
}

export const describeChanges = ({ links, demands, afresh }) =>
  [
    ...links.map(({ id, down }) => `${down ? "cut" : "repair"} ${id}`),
    ...demands.map(({ from, to, gbps }) => `${from} → ${to} at ${rate(gbps)}`),
    ...(afresh ? ["plan afresh"] : []),
  ].join("; ");

/** `preview` is the gateway's answer with its `changes`, or null. `add` plans more changes on top of them. */
export function useWhatIf(id) {
  const [preview, setPreview] = useState(null);
  const latest = useRef(null);
  const add = async ({ links = [], demands = [], afresh = false }) => {
    const old = preview?.changes ?? NO_CHANGES;
    const changes = {
      links: merged(old.links, links, (link) => link.id),
      demands: merged(old.demands, demands, demandKey),
      afresh: afresh || old.afresh,
    };
    latest.current = changes;
    const answer = await call("POST", `${networkPath(id)}/what-if`, { body: changes });
    if (latest.current === changes) {
      setPreview({ ...answer, changes });
    }
  };
  const discard = () => {
    latest.current = null;
    setPreview(null);
  };
  const apply = async () => {
    await applyChanges(id, preview.changes);
    discard();
  };
  return { preview, add, apply, discard };
}
