// Keeps a costly answer up to date, without asking for it at every plan.

import { useEffect, useRef, useState } from "../ui/libraries.js";

const LOOK_MS = 200;
const RETRY_MS = 3000;

const passes = ({ status }) => status === 0 || status === 429 || status >= 500;

/**
 * The `{value, error}` of `ask(signal)`. A new `subject` is asked about at once, and null not at all. A new `version`
 * waits until the gateway has had `rest` times as long as the last answer took, and that answer stays meanwhile.
 */
export function usePaced({ subject, version, rest, ask }) {
  const [answer, setAnswer] = useState({});
  const latest = useRef(null);
  latest.current = { version, rest, ask };
  useEffect(() => {
    if (subject == null) {
      return undefined;
    }
    const attempt = new AbortController();
    let timer;
    let asked = null;
    const step = async () => {
      let waitMs = LOOK_MS;
      if (!asked || (asked.version !== latest.current.version && !document.hidden)) {
        asked = latest.current;
        const startMs = performance.now();
        const outcome = await asked.ask(attempt.signal).then(
          (value) => ({ value }),
          (error) => ({ error }),
        );
        if (attempt.signal.aborted) {
          return;
        }
        setAnswer((old) => ({ subject, value: old.subject === subject ? old.value : undefined, ...outcome }));
        waitMs = Math.max(waitMs, asked.rest * (performance.now() - startMs));
        if (outcome.error && passes(outcome.error)) {
          [asked, waitMs] = [null, RETRY_MS];
        }
      }
      timer = setTimeout(step, waitMs);
    };
    step();
    return () => {
      attempt.abort();
      clearTimeout(timer);
    };
  }, [subject]);
  return answer.subject === subject ? answer : {};
}
