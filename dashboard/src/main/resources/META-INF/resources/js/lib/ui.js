// Preact, and a short way to describe elements. Text is only ever set as text, so no name can become markup.

export const { render, Fragment, createContext } = globalThis.preact;
export const { useState, useEffect, useLayoutEffect, useMemo, useRef, useContext, useId } = globalThis.preactHooks;

/** `el("p.note.wide", { title }, "text")` or `el(Component, props)`. The properties may be left out. */
export function el(type, ...rest) {
  const props = rest[0]?.constructor === Object ? rest.shift() : {};
  if (typeof type !== "string") {
    return globalThis.preact.h(type, props, ...rest);
  }
  const [tag, ...classes] = type.split(".");
  const names = [classes, props.class].flat().filter(Boolean).join(" ");
  return globalThis.preact.h(tag, { ...props, class: names || undefined }, ...rest);
}

/** A ref for an element, and that element's size as it changes; zero until it is laid out. */
export function useSize() {
  const ref = useRef();
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) =>
      setSize({ width: Math.floor(contentRect.width), height: Math.floor(contentRect.height) }));
    observer.observe(ref.current);
    return () => observer.disconnect();
  }, []);
  return [ref, size];
}

/** How far an arrow key moves in a row of things: 1, -1, or undefined for any other key. */
export function arrowStep(event) {
  return { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 }[event.key];
}
