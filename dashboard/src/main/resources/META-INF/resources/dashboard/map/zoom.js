// Zoom and pan by wheel, drag, pinch and keys.

import { d3, useEffect, useMemo, useRef, useState } from "../ui/libraries.js";

const ZOOM_STEP = 1.6;
const PAN_STEP_PX = 80;
const PAN_KEYS = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

/** One finger on the whole map scrolls the page, as it does everywhere else. */
function isForMap(event) {
  return event.type === "touchstart" ? event.touches.length > 1 || d3.zoomTransform(this).k > 1 : !event.button;
}

/** Put `ref` on the drawing. `onKey` tells whether the key was one of its own. */
export function useZoom({ width, height }) {
  const ref = useRef(null);
  const [transform, setTransform] = useState(d3.zoomIdentity);
  const zoom = useMemo(
    () =>
      d3
        .zoom()
        .scaleExtent([1, 40])
        .clickDistance(4)
        .filter(isForMap)
        .on("zoom", (event) => setTransform(event.transform)),
    [],
  );
  useEffect(() => {
    const frame = [
      [0, 0],
      [width, height],
    ];
    zoom.extent(frame).translateExtent(frame);
    d3.select(ref.current).call(zoom).call(zoom.translateBy, 0, 0);
  }, [zoom, width, height]);

  const call = (...command) => d3.select(ref.current).call(...command);
  const zoomIn = () => call(zoom.scaleBy, ZOOM_STEP);
  const zoomOut = () => call(zoom.scaleBy, 1 / ZOOM_STEP);
  const reset = () => call(zoom.transform, d3.zoomIdentity);
  const centreOn = ([x, y]) => call(zoom.translateTo, x, y);
  const onKey = (key) => {
    const pan = PAN_KEYS[key]?.map((direction) => (direction * PAN_STEP_PX) / transform.k);
    const action = pan
      ? () => call(zoom.translateBy, ...pan)
      : { "+": zoomIn, "=": zoomIn, "-": zoomOut, 0: reset }[key];
    action?.();
    return Boolean(action);
  };
  return { ref, transform, zoomIn, zoomOut, reset, centreOn, onKey };
}
