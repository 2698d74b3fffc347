// Who is signed in, which networks there are, and which of them the address names.

import { useCallback, useEffect, useState } from "../ui/libraries.js";
import { inAddress } from "./address.js";
import { get } from "./api.js";

const POLL_MS = 5000;

const namedInAddress = () => inAddress("network");

/** `networks` and `session` are absent until the gateway first answers; `error` is why it last did not. */
export function useDirectory() {
  const [listing, setListing] = useState({});
  const [named, setNamed] = useState(namedInAddress);
  const reload = useCallback(
    () =>
      Promise.all([get("/networks"), get("/session"), namedInAddress() ? null : get("/demo")]).then(
        ([{ networks }, session, demo]) => setListing({ networks, session, demoIds: demo?.networks }),
        (error) => setListing((old) => ({ ...old, error })),
      ),
    [],
  );
  useEffect(() => {
    const timer = setInterval(reload, POLL_MS);
    const follow = () => setNamed(namedInAddress());
    addEventListener("popstate", follow);
    reload();
    return () => {
      clearInterval(timer);
      removeEventListener("popstate", follow);
    };
  }, [reload]);

  // The first network is named in the address at once, so that one added later cannot take its place.
  const ids = listing.networks?.map((network) => network.id) ?? [];
  const first = listing.demoIds?.find((id) => ids.includes(id)) ?? ids[0];
  useEffect(() => {
    if (named || !first) {
      return;
    }
    history.replaceState(null, "", `?${new URLSearchParams({ network: first })}`);
    setNamed(first);
  }, [named, first]);

  const open = (network) => {
    history.pushState(null, "", network ? `?${new URLSearchParams({ network })}` : location.pathname);
    setNamed(network);
  };
  return { ...listing, id: named ?? first, open, reload };
}
