// @ts-check
// Stands in for the page's classic scripts, for modules that use d3's arrays and draw nothing. Import it before them.

import * as d3 from "d3-array";

Object.assign(globalThis, { d3, preact: {}, preactHooks: {} });
