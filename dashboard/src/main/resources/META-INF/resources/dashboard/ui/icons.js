// Line icons on a 16-pixel grid. They decorate: a word or a label always goes with them.

import { el } from "./libraries.js";

const PATHS = {
  alert: "M8 2 1.5 13.5h13zM8 6.5v3.2M8 11.6v.1",
  back: "M10 3 5 8l5 5",
  check: "m3 8.5 3.2 3.2L13 4.5",
  close: "m4 4 8 8M12 4l-8 8",
  down: "m4 6 4 4 4-4",
  download: "M8 2v8.5M4.5 7 8 10.5 11.5 7M2.5 13.5h11",
  fit: "M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10",
  logo: "M1 8h3l2-5 4 10 2-5h3",
  minus: "M3 8h10",

  next: "m6 3 5 5-5 5",
  pause: "M5.5 3v10M10.5 3v10",
  play: "M4.5 3v10l8.5-5z",
  plus: "M3 8h10M8 3v10",
  theme: "M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2zv12M8 5h4.5M8 8h6M8 11h4.5",
  upload: "M8 11V2.5M4.5 6 8 2.5 11.5 6M2.5 13.5h11",
};

export const icon = (name) =>
  el("svg.icon", { viewBox: "0 0 16 16", "aria-hidden": true }, el("path", { d: PATHS[name] }));
