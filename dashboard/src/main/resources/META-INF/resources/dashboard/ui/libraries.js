// The libraries, which the page loads as classic scripts, and a shorthand for making elements.

export const { d3 } = globalThis;
export const { Fragment, h, render } = globalThis.preact;
export const { useCallback, useEffect, useErrorBoundary, useId, useLayoutEffect, useMemo, useRef, useState } =
  globalThis.preactHooks;

/** `el("p.note", {title}, ...children)`; the attributes may be left out. Strings become text, never markup. */
export function el(selector, ...rest) {
  const [tag, ...classes] = selector.split(".");
  const attributes = rest[0]?.constructor === Object ? rest.shift() : {};
  const names = [...classes, attributes.class].flat().filter(Boolean).join(" ");
  return h(tag, { ...attributes, class: names || undefined }, ...rest);
}
