// One fibre's spectrum: each lightpath at its true centre and width, as tall as its launch power.

import { count, number, quantity, route } from "../ui/format.js";
import { useSize } from "../ui/hooks.js";
import { d3, el, useState } from "../ui/libraries.js";
import { iconButton } from "../ui/parts.js";

const HEIGHT = 128;
const MARGIN = { top: 18, right: 6, bottom: 20, left: 30 };

const MOST_ZOOM = 64;

/** The part of the band that is in view, and the controls that move it. Zooming starts around `busiestThz`. */
export function useBandZoom([low, high], busiestThz) {
  const [zoom, setZoom] = useState(1);
  const [chosenThz, setChosenThz] = useState(null);
  const half = (high - low) / zoom / 2;
  const [min, max] = [low + half, high - half];
  const centre = Math.max(min, Math.min(max, chosenThz ?? busiestThz));
  const step = (name, label, to) =>
    iconButton(name, label, () => setZoom(Math.max(1, Math.min(MOST_ZOOM, to))), {
      "aria-disabled": to < 1 || to > MOST_ZOOM,
    });
  const controls = el(
    "div.band-zoom",
    el(
      "div.joined",
      step("plus", "Zoom in on the spectrum", zoom * 2),
      step("minus", "Zoom out of the spectrum", zoom / 2),
    ),
    zoom > 1
      ? el("input", {
          type: "range",
          "aria-label": "Centre of the spectrum in view, THz",
          min,
          max,
          step: "any",
          value: centre,
          onInput: (event) => setChosenThz(Number(event.target.value)),
        })
      : el("span.note", "The whole band is in view."),
  );
  return [[centre - half, centre + half], controls];
}

/** `thz` and `dbm` are the ranges of the axes, which both directions of a link share. */
export function Spectrum({ fibre, reserved, thz, dbm, pick }) {
  const [ref, { width }] = useSize();
  const x = d3.scaleLinear(thz, [MARGIN.left, width - MARGIN.right]).clamp(true);
  const y = d3.scaleLinear(dbm, [HEIGHT - MARGIN.bottom, MARGIN.top]).nice(3);
  const [floor, ceiling] = y.range();
  const block = (fromThz, toThz, top) => ({
    x: x(fromThz),
    width: Math.max(0.5, x(toThz) - x(fromThz)),
    y: top,
    height: floor - top,
  });
  const around = (centerThz, ghz, top) => block(centerThz - ghz / 2000, centerThz + ghz / 2000, top);
  const carrier = ({ id, route: nodes, centerThz, launchDbm, details }) =>
    el(
      "g.carrier",
      { key: id, onClick: () => pick({ kind: "lightpath", id }) },
      el(
        "title",
        `${id}: ${route(nodes)}\n${quantity(centerThz, "THz", 4)}, ${quantity(details.widthGhz, "GHz", 1)}, ${quantity(launchDbm, "dBm", 1)}`,
      ),
      el("rect.slot", around(centerThz, details.slotGhz, ceiling)),
      el("rect.signal", around(centerThz, details.widthGhz, y(launchDbm))),
    );
  const keptFree = ({ fromThz, toThz }) =>
    el("rect.reserved", block(fromThz, toThz, ceiling), el("title", `Reserved: ${fromThz} to ${toThz} THz`));
  const inView = (fromThz, toThz) => toThz > thz[0] && fromThz < thz[1];
  const tickCount = Math.floor(width / 90);
  return el(
    "div.spectrum",
    { ref },
    width > 0 &&
      el(
        "svg.chart",
        {
          height: HEIGHT,
          role: "img",
          "aria-label": `Spectrum with ${count(fibre.lightpaths.length, "lightpath")}, listed below`,
        },
        y
          .ticks(3)
          .map((tick) => [
            el("path.grid", { d: `M${MARGIN.left} ${y(tick)}H${width - MARGIN.right}` }),
            el("text.tick.end", { x: MARGIN.left - 5, y: y(tick) + 4 }, number(tick)),
          ]),
        x
          .ticks(tickCount)
          .map((tick) => [
            el("path.axis", { d: `M${x(tick)} ${floor}v4` }),
            el("text.tick.middle", { x: Math.min(x(tick), width - 18), y: HEIGHT - 3 }, x.tickFormat(tickCount)(tick)),
          ]),
        el("text.tick", { x: 0, y: 9 }, "dBm"),
        el("text.tick.end", { x: width - MARGIN.right, y: 9 }, `${number(thz[0], 2)} to ${quantity(thz[1], "THz", 2)}`),
        reserved.filter(({ fromThz, toThz }) => inView(fromThz, toThz)).map(keptFree),
        fibre.lightpaths
          .filter(({ centerThz, details }) =>
            inView(centerThz - details.widthGhz / 2000, centerThz + details.widthGhz / 2000),
          )
          .map(carrier),
        el("path.axis", { d: `M${MARGIN.left} ${floor}H${width - MARGIN.right}` }),
      ),
  );
}
