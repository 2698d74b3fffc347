// The page's state in its address, so that a view survives a reload and can be sent to someone.

import { useLayoutEffect } from "../ui/libraries.js";

export const inAddress = (name) => new URLSearchParams(location.search).get(name);

/** Keeps `value` in the address, or nothing if it is falsy. It adds no step to the browser's history. */
export function useKeptInAddress(name, value) {
  useLayoutEffect(() => {
    if (inAddress(name) === (value || null)) {
      return;
    }
    const query = new URLSearchParams(location.search);
    if (value) {
      query.set(name, value);
    } else {
      query.delete(name);
    }
    history.replaceState(null, "", `?${query}`);
  });
}

export const selectionText = (selection) => selection && `${selection.kind}:${selection.id}`;

export function selectionFrom(text) {
  const [, kind, id] = /^(\w+):(.+)$/s.exec(text) ?? [];
  if (kind === "revision") {
    return /^\d+$/.test(id) ? { kind, id: Number(id) } : null;
  }
  return kind && { kind, id };
}
