// @ts-check
// A bundle's load as a bar, with a mark at its cap.

import { percent } from "../ui/format.js";
import { el } from "../ui/libraries.js";
import { meter } from "../ui/parts.js";
import { againstCap } from "./routers.js";

/**
 * @param {number} share
 * @param {number} cap
 */
export const loadMeter = (share, cap) =>
  el(
    "span.load",
    {
      class: [againstCap(share, cap), cap < 1 && "capped"],
      style: { "--cap": cap },
      title: `The cap is ${percent(cap)}`,
    },
    meter(share),
  );
