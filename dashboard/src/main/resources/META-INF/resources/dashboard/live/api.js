// The gateway's HTTP API.

const BASE = "api/v1";

/** A refusal, with the status and faults of its problem detail. The status is 0 if the gateway was not reached. */
export class ApiError extends Error {
  constructor(status, { detail, title, problems }) {
    super(detail ?? title ?? `The gateway answered ${status}.`);
    this.status = status;
    this.problems = problems;
  }
}

export const networkPath = (id) => `/networks/${encodeURIComponent(id)}`;

export const eventsUrl = (id) => `${BASE}${networkPath(id)}/events`;

/** `query` is a list of names and values, of which the empty are left out. A plain `body` goes as JSON. */
async function send(method, path, { query = [], body, signal } = {}) {
  const search = new URLSearchParams(query.filter(([, value]) => value != null && value !== "")).toString();
  const content =
    body?.constructor === Object
      ? { body: JSON.stringify(body), headers: { "Content-Type": "application/json" } }
      : { body };
  const response = await fetch(BASE + path + (search && `?${search}`), { method, signal, ...content }).catch(() => {
    throw new ApiError(0, { detail: "The gateway cannot be reached." });
  });
  // Without valid credentials the gateway serves its sign-in page at this address.
  if (response.status === 401) {
    location.reload();
  }
  if (!response.ok) {
    throw new ApiError(response.status, await response.json().catch(() => ({})));
  }
  return response;
}

/** The answer's JSON, or null if it has none. */
export async function call(method, path, options) {
  const text = await (await send(method, path, options)).text();
  return text ? JSON.parse(text) : null;
}

export const get = (path, options) => call("GET", path, options);

export const getChoices = () => get("/choices");

export function save(blob, name) {
  const anchor = document.createElement("a");
  anchor.download = name;
  anchor.href = URL.createObjectURL(blob);
  anchor.click();
  setTimeout(() => URL.revokeObjectURL(anchor.href), 60_000);
}

/** Saves an answer under the name that the gateway gives it, after `options.prefix`, or else under `options.name`. */
export async function download(method, path, options = {}) {
  const response = await send(method, path, options);
  const given = /filename="?([^";]+)/.exec(response.headers.get("Content-Disposition"))?.[1];
  save(await response.blob(), given ? (options.prefix ?? "") + given : options.name);
}
