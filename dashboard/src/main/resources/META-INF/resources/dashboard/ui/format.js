// Figures as people read them.

export const NONE = "–";

const formats = new Map();

export function number(value, digits = 0, signDisplay = "negative") {
  if (!Number.isFinite(value)) {
    return NONE;
  }
  const key = digits + signDisplay;
  if (!formats.has(key)) {
    formats.set(
      key,
      new Intl.NumberFormat("en", { minimumFractionDigits: digits, maximumFractionDigits: digits, signDisplay }),
    );
  }
  return formats.get(key).format(value).replace("-", "−");
}

const withUnit = (text, unit) => (text === NONE ? NONE : `${text}\u00a0${unit}`);

export const quantity = (value, unit, digits = 0) => withUnit(number(value, digits), unit);
export const signed = (value, unit, digits = 0) => withUnit(number(value, digits, "exceptZero"), unit);
export const watts = (value) => quantity(value, "W", value > 0 && value < 100 ? 1 : 0);
export const km = (value) => quantity(value, "km");
export const decibels = (value) => quantity(value, "dB", 2);
export const percent = (share, digits = 0) => (Number.isFinite(share) ? `${number(100 * share, digits)}%` : NONE);
export const count = (value, noun) => `${number(value)} ${noun}${value === 1 ? "" : "s"}`;
export const route = (nodes) => nodes.join(" → ");

/** A rate as its figure and its unit. */
export function rateParts(gbps) {
  if (gbps >= 1000) {
    return [number(gbps / 1000, gbps < 100_000 ? 2 : 0), "Tb/s"];
  }
  if (gbps > 0 && gbps < 0.1) {
    return [number(gbps * 1000, 1), "Mb/s"];
  }
  return [number(gbps, Number.isInteger(gbps) ? 0 : 1), "Gb/s"];
}

export const rate = (gbps) => withUnit(...rateParts(gbps));

export function duration(seconds) {
  if (seconds < 90) {
    return quantity(Math.floor(seconds), "s");
  }
  if (seconds < 5400) {
    return quantity(seconds / 60, "min");
  }
  return seconds < 172800 ? quantity(seconds / 3600, "h") : quantity(seconds / 86400, "days");
}

const dateAndTime = new Intl.DateTimeFormat("en-GB", {
  day: "numeric",
  month: "short",
  hour: "2-digit",
  minute: "2-digit",
  second: "2-digit",
});

export const moment = (time) => dateAndTime.format(new Date(time));

/** `no-spectrum` becomes `No spectrum`. */
export const words = (name) => name[0].toUpperCase() + name.slice(1).replaceAll("-", " ");
