// Figures as people read them. A missing value is a dash.

const DASH = "–";
const formats = [0, 1, 2, 3, 4, 5].map((digits) =>
  new Intl.NumberFormat("en", { minimumFractionDigits: digits, maximumFractionDigits: digits }));

export function number(value, digits = 0) {
  if (!Number.isFinite(value)) {
    return DASH;
  }
  const text = formats[digits].format(Math.abs(value));
  return value < 0 && /[1-9]/.test(text) ? `−${text}` : text;
}

const withUnit = (unit, digits) => (value) => (Number.isFinite(value) ? `${number(value, digits)}\u00a0${unit}` : DASH);

export const km = withUnit("km", 0);
export const db = withUnit("dB", 2);
export const dbm = withUnit("dBm", 1);
export const ghz = withUnit("GHz", 1);
export const thz = withUnit("THz", 4);
export const ms = withUnit("ms", 1);

export const watts = (value) => withUnit("W", value !== 0 && Math.abs(value) < 100 ? 1 : 0)(value);

export function rate(gbps) {
  return gbps >= 1000 ? withUnit("Tb/s", gbps < 1e4 ? 2 : 1)(gbps / 1000) : withUnit("Gb/s", gbps % 1 ? 1 : 0)(gbps);
}

export const percent = (share, digits = 0) => (Number.isFinite(share) ? `${number(100 * share, digits)}%` : DASH);

export const signed = (value, format) => (value > 0 ? "+" : "") + format(value);

export const count = (n, noun) => `${number(n)} ${noun}${n === 1 ? "" : "s"}`;

export const pair = ({ from, to }) => `${from} → ${to}`;

export const route = (nodes) => nodes.join(" → ");

/** `no-disjoint-route` becomes `No disjoint route`. */
export const words = (name) => (name === "snr" ? "SNR" : name[0].toUpperCase() + name.slice(1).replaceAll("-", " "));

export function duration(seconds) {
  const [size, unit] = [[86400, "d"], [3600, "h"], [60, "min"]].find(([limit]) => seconds >= limit) ?? [1, "s"];
  return `${Math.max(0, Math.floor(seconds / size))}\u00a0${unit}`;
}

/** In the reader's time zone, with the date unless it is today's. */
export function clock(time) {
  const date = new Date(time);
  const day = date.toDateString() === new Date().toDateString() ? {} : { month: "short", day: "numeric" };
  return date.toLocaleString("en-GB", { ...day, hour: "2-digit", minute: "2-digit", second: "2-digit" });
}
