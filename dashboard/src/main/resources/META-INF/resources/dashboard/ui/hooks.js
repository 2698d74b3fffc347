// Hooks that several views share.

import { useEffect, useLayoutEffect, useRef, useState } from "./libraries.js";

/** A ref, and the size of the element that it is put on. */
export function useSize() {
  const ref = useRef(null);
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const element = ref.current;
    const measure = () => {
      const { clientWidth: width, clientHeight: height } = element;
      setSize((old) => (old.width === width && old.height === height ? old : { width, height }));
    };
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, []);
  return [ref, size];
}

/**
 * The `{value}` or `{error}` of an asynchronous function, called again whenever it is a new function. The last answer
 * stays until the next arrives, so that a view does not flicker while plans stream in.
 */
export function useAnswer(ask) {
  const [answer, setAnswer] = useState({});
  useEffect(() => {
    let wanted = true;
    ask().then(
      (value) => wanted && setAnswer({ value }),
      (error) => wanted && setAnswer({ error }),
    );
    return () => {
      wanted = false;
    };
  }, [ask]);
  return answer;
}
