// Keeps the focus from dropping to the top of the page when the control that has it goes away.

import { useEffect } from "../ui/libraries.js";

const REMEMBERED = 10;

/** The focus goes back to the last control that is still there, or else to the details or the top bar. */
export function useFocusKept() {
  useEffect(() => {
    let trail = [];
    const remember = ({ target }) => {
      trail = [target, ...trail.filter((element) => element !== target)].slice(0, REMEMBERED);
    };
    const observer = new MutationObserver(() => {
      if (document.activeElement === document.body && trail.length && !trail[0].isConnected) {
        trail = trail.filter((element) => element.isConnected && element.checkVisibility());
        (trail[0] ?? document.querySelector(".inspector h2") ?? document.querySelector(".top-bar select"))?.focus({
          preventScroll: true,
        });
      }
    });
    addEventListener("focusin", remember);
    observer.observe(document.body, { childList: true, subtree: true });
    return () => {
      removeEventListener("focusin", remember);
      observer.disconnect();
    };
  }, []);
}
