// The state of something that the user set off.

import { useState } from "../ui/libraries.js";

/** `run(work)` keeps what the work gives as `outcome`, or its `error`, and ignores a second click while `busy`. */
export function useAction() {
  const [state, setState] = useState({});
  const run = async (work) => {
    if (state.busy) {
      return;
    }
    setState({ busy: true });
    try {
      setState({ outcome: await work() });
    } catch (error) {
      setState({ error });
    }
  };
  return { ...state, run, clear: () => setState({}) };
}
