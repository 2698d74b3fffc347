// Follows one network: listens to its event stream, fetches what the events announce, and reconnects for ever.

import { useEffect, useState } from "../ui/libraries.js";
import { eventsUrl, get, networkPath } from "./api.js";

const FIRST_RETRY_MS = 500;
const LAST_RETRY_MS = 4000;
/** The gateway sends the status at least every 15 s, so a stream that is silent for this long is dead. */
const SILENCE_MS = 40_000;
/** The least time between two fetches of a plan, which leaves the page time for its user in a burst. */
const FETCH_GAP_MS = 300;

/** `connection` is `connecting`, `live`, `lost` (with `cause`) or `gone`. */
const INITIAL = { connection: "connecting", landmark: 0 };

const isLandmark = ({ types = [] }) => types.some((type) => type !== "traffic" && type !== "demands");

class Feed {
  #id;
  #onChange;
  #state = INITIAL;
  #announced;
  #landmark = 0;
  #attempt;
  #timer;
  #retryMs = FIRST_RETRY_MS;

  constructor(id, onChange) {
    this.#id = id;
    this.#onChange = onChange;
  }

  /** Asks for the status first, since a refused stream does not tell a script why. */
  async connect() {
    const signal = this.#renew();
    this.#expectEvent();
    try {
      const status = await get(`${networkPath(this.#id)}/status`, { signal });
      if (signal.aborted) {
        return;
      }
      this.#setStatus(status);
      this.#listen(signal);
    } catch (error) {
      if (!signal.aborted) {
        this.#retry(error);
      }
    }
  }

  stop() {
    this.#attempt?.abort();
    clearTimeout(this.#timer);
  }

  #renew() {
    this.stop();
    this.#attempt = new AbortController();
    return this.#attempt.signal;
  }

  #listen(signal) {
    const source = new EventSource(eventsUrl(this.#id));
    const refresh = this.#refresher(signal);
    const on = (name, handle) =>
      source.addEventListener(name, (event) => {
        this.#expectEvent();
        handle(JSON.parse(event.data));
      });
    signal.addEventListener("abort", () => source.close());
    source.onerror = () => this.#retry(new Error("The event stream was interrupted."));
    on("status", (status) => {
      if (!status.plannedRevision) {
        this.#retryMs = FIRST_RETRY_MS;
      }
      this.#setStatus(status);
      this.#set({ connection: "live" });
    });
    on("plan", (summary) => {
      this.#announced = summary;
      this.#landmark = isLandmark(summary) ? summary.revision : this.#landmark;
      refresh();
    });
    on("demo", (demo) => this.#set({ demo }));
    on("deleted", () => this.#retry({ status: 404 }));
  }

  /** One fetch at a time; plans announced meanwhile fold into the next. */
  #refresher(signal) {
    let wanted = false;
    let running = false;
    return async () => {
      wanted = true;
      if (running) {
        return;
      }
      running = true;
      try {
        while (wanted && !signal.aborted) {
          wanted = false;
          await this.#fetchPlan(signal);
          await new Promise((resume) => setTimeout(resume, FETCH_GAP_MS));
        }
      } catch (error) {
        if (!signal.aborted) {
          this.#retry(error);
        }
      }
      running = false;
    };
  }

  async #fetchPlan(signal) {
    const [summary, landmark] = [this.#announced, this.#landmark];
    const snapshot = await get(`${networkPath(this.#id)}/snapshot`, { signal });
    if (!snapshot || signal.aborted) {
      return;
    }
    this.#retryMs = FIRST_RETRY_MS;
    this.#set({ snapshot, summary, landmark });
  }

  /** Ages are counted on from the gateway's figures, as the two clocks may differ. */
  #setStatus(status) {
    const since = (ageSeconds) => Date.now() - 1000 * ageSeconds;
    this.#set({ status, plannedAtMs: since(status.planAgeSeconds), measuredAtMs: since(status.measuredAgeSeconds) });
  }

  #expectEvent() {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#retry(new Error("The gateway has fallen silent.")), SILENCE_MS);
  }

  #retry(error) {
    this.stop();
    if (error.status === 404) {
      this.#state = INITIAL;
    }
    this.#set(error.status === 404 ? { connection: "gone" } : { connection: "lost", cause: error.message });
    this.#timer = setTimeout(() => this.connect(), this.#retryMs);
    this.#retryMs = Math.min(LAST_RETRY_MS, 2 * this.#retryMs);
  }

  #set(changes) {
    this.#state = { ...this.#state, ...changes };
    this.#onChange(this.#state);
  }
}

/**
 * `{connection, cause, status, plannedAtMs, measuredAtMs, snapshot, summary, landmark, demo}` of a network. `summary` is
 * of its newest plan, and `landmark` is the last revision that had any cause but traffic.
 */
export function useFeed(id) {
  const [state, setState] = useState(INITIAL);
  useEffect(() => {
    const feed = new Feed(id, setState);
    feed.connect();
    return () => feed.stop();
  }, [id]);
  return state;
}
