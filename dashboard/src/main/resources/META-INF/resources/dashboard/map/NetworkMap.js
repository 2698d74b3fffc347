// The map: every fibre's state and fill, with the selection picked out.

import { extentOf } from "../plan/model.js";
import { count, km } from "../ui/format.js";
import { useSize } from "../ui/hooks.js";
import { d3, el, useMemo, useState } from "../ui/libraries.js";
import { button, iconButton } from "../ui/parts.js";
import { drawLink, fibreSummary, legend, shadeLink, withLoads } from "./fibres.js";
import { bendsOf, curve, fit, markScale } from "./geometry.js";
import { layOut } from "./layout.js";
import { drawNodes } from "./nodes.js";
import { useZoom } from "./zoom.js";

const KEY_HELP = "Arrows pan, + and − zoom, 0 fits, N and P pick the next and previous link";

/** Places and bends, worked out again only when the topology or the frame changes, and not for each plan. */
function useGeometry(model, size) {
  const signature = useMemo(
    () =>
      JSON.stringify({
        nodes: [...model.nodes.values()],
        links: [...model.links.values()].map(({ id, from, to, km }) => ({ id, from, to, km })),
      }),
    [model],
  );
  const { nodes, links } = useMemo(() => JSON.parse(signature), [signature]);
  const layout = useMemo(() => layOut(nodes, links), [nodes, links]);
  return useMemo(() => {
    const places = fit(nodes, layout, size);
    const bearings = new Map(nodes.map((node) => [node.id, []]));
    for (const { from, to } of links) {
      const radians = (curve(places.get(from), places.get(to), 0).degrees * Math.PI) / 180;
      bearings.get(from).push(radians);
      bearings.get(to).push(radians + Math.PI);
    }
    return {
      geographic: layout.geographic,
      places,
      bearings,
      bends: bendsOf(links, places, markScale(nodes.length, size)),
    };
  }, [nodes, links, layout, size]);
}

function tooltip(link, [x, y], size, summary) {
  const style = {
    left: `${x}px`,
    top: `${y}px`,
    translate: `${x > size.width / 2 ? "calc(-100% - 12px)" : "12px"} ${y > size.height / 2 ? "calc(-100% - 12px)" : "12px"}`,
  };
  return el(
    "div.tooltip",
    { style },
    el("strong", `${link.id} · ${km(link.km)}`),
    summary
      ? el("div", summary)
      : link.fibres.map((fibre) => el("div", `${fibre.from} → ${fibre.to}: ${fibreSummary(fibre)}`)),
  );
}

/**
 * A `preview`, `{title, extent, draw(places), legend}`, is drawn over the links in place of the selection. With
 * `shade(link)` it draws the links themselves, each as one line with its own `summary`.
 */
export function NetworkMap({ model, selection, pick, close, preview }) {
  const [frame, size] = useSize();
  const zoom = useZoom(size);
  const geometry = useGeometry(model, size);
  const [hover, setHover] = useState(null);
  const [wantsLoads, setWantsLoads] = useState(null);
  const loads = wantsLoads ?? (model.igp || model.reroutes);
  const cap = model.caps.everyLinkUp;
  const selected = useMemo(() => extentOf(model, selection), [model, selection]);
  const extent = preview?.extent ?? selected;
  const { transform } = zoom;
  const scale = markScale(model.nodes.size, size, transform.k);
  const places = new Map([...geometry.places].map(([id, place]) => [id, transform.apply(place)]));
  const links = [...model.links.values()].map((link) => (loads ? withLoads(link, cap) : link));

  const stepLink = (step) => {
    const at = selection?.kind === "link" ? links.findIndex((link) => link.id === selection.id) : Math.min(0, -step);
    const link = links.at((at + step) % links.length);
    pick({ kind: "link", id: link.id }, true);
    zoom.centreOn(curve(geometry.places.get(link.from), geometry.places.get(link.to), 0).at(0.5));
  };
  const onKeyDown = (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) {
      return;
    }
    const step = links.length > 0 && { n: 1, p: -1 }[event.key.toLowerCase()];
    if (step) {
      stepLink(step);
    }
    if (step || zoom.onKey(event.key)) {
      event.preventDefault();
    }
  };
  const find = ({ target }) => {
    if (!model.nodes.has(target.value)) {
      return;
    }
    pick({ kind: "node", id: target.value }, true);
    zoom.centreOn(geometry.places.get(target.value));
  };
  const linkEvents = ({ id }) => ({
    onClick: () => pick({ kind: "link", id }),
    onPointerEnter: (event) => event.pointerType === "mouse" && setHover({ id, at: d3.pointer(event, frame.current) }),
    onPointerLeave: () => setHover(null),
  });
  const draw = (link) => {
    const [shade, bend] = [preview?.shade?.(link), geometry.bends.get(link.id)];
    return shade
      ? shadeLink(link, places, bend, scale, shade, linkEvents(link))
      : drawLink(link, places, bend, scale, extent, linkEvents(link));
  };
  const labelled = preview?.shade ? links.filter((link) => link.down) : links;
  const hovered = hover && model.links.get(hover.id);
  const laneSwitch = el(
    "div.joined.view-switch",
    { role: "group", "aria-label": "Lanes show" },
    button("Bundle load", () => setWantsLoads(true), { class: "small", "aria-pressed": loads }),
    button("Spectrum", () => setWantsLoads(false), { class: "small", "aria-pressed": !loads }),
  );

  return el(
    "section.map.card",
    { "aria-label": "Map" },
    el(
      "header",
      el("h2", preview?.title ?? "Network"),
      el(
        "span.note",
        `${count(model.nodes.size, "node")} · ${count(links.length, "link")}${geometry.geographic ? "" : " · laid out by link length"}`,
      ),
      el("input", {
        type: "search",
        list: "node-names",
        placeholder: "Find a node",
        "aria-label": "Find a node",
        onInput: find,
      }),
      el(
        "datalist",
        { id: "node-names" },
        [...model.nodes.keys()].map((id) => el("option", { value: id })),
      ),
      el(
        "div.joined",
        iconButton("plus", "Zoom in", zoom.zoomIn),
        iconButton("minus", "Zoom out", zoom.zoomOut),
        iconButton("fit", "Fit the network", zoom.reset),
      ),
    ),
    el(
      "div.frame",
      { ref: frame },
      el(
        "svg.drawing",
        {
          ref: zoom.ref,
          class: transform.k > 1 && "zoomed",
          tabindex: 0,
          role: "application",
          "aria-label": `Network map. ${KEY_HELP}`,
          onKeyDown,
          onClick: (event) => event.target === event.currentTarget && close(),
        },
        size.width > 0 && [
          el("g", d3.sort(links, (link) => link.state !== "dark").map(draw)),
          preview?.draw?.(places),
          drawNodes(labelled, { ...geometry, places, scale, size }, extent, pick),
        ],
      ),
      el("p.key-help", { "aria-hidden": true }, KEY_HELP),
      hovered && tooltip(hovered, hover.at, size, preview?.shade?.(hovered)?.summary),
    ),
    preview?.legend ?? legend(scale, extent?.backup.size > 0, loads ? cap : null, laneSwitch),
  );
}
