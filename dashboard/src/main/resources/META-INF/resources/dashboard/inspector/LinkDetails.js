// A link, and the spectrum of each of its fibres.

import { stateBadge } from "../plan/tables.js";
import { count, km, number, percent, quantity, rate, watts } from "../ui/format.js";
import { d3, el, h } from "../ui/libraries.js";
import { facts, note } from "../ui/parts.js";
import { bundleRow } from "./BundleDetails.js";
import { lightpathRow } from "./LightpathDetails.js";
import { LongList } from "./LongList.js";
import { Spectrum, useBandZoom } from "./Spectrum.js";

const IDLE = { dark: "Its amplifiers are asleep.", down: "Out of service.", lit: "Always on, and carrying nothing." };

export function LinkDetails({ model, item: link, pick, actions }) {
  const lightpaths = link.fibres.flatMap((fibre) => fibre.lightpaths);
  const [weakest, strongest] = d3.extent(lightpaths, (lightpath) => lightpath.launchDbm);
  const [thz, zoomControls] = useBandZoom(
    model.band,
    d3.median(lightpaths, (lightpath) => lightpath.centerThz),
  );
  const axes = { thz, dbm: [weakest - 4, strongest] };
  const reserved = link.reserved ?? [];
  const direction = (fibre) =>
    el(
      "section.part",
      { key: fibre.key },
      el("h3.named", `${fibre.from} → ${fibre.to}`, stateBadge(fibre.state)),
      fibre.lightpaths.length
        ? [
            note(`${percent(fibre.fill)} of the band · ${rate(fibre.gbps)} · amplifiers ${watts(fibre.watts)}`),
            h(Spectrum, { fibre, reserved, pick, ...axes }),
            el(
              "details",
              el("summary", count(fibre.lightpaths.length, "lightpath")),
              h(LongList, { items: fibre.lightpaths, row: lightpathRow(pick) }),
            ),
            el(
              "details",
              { open: model.igp || model.reroutes },
              el("summary", count(fibre.bundles.length, "bundle")),
              h(LongList, { items: fibre.bundles, row: bundleRow(pick, model.caps.everyLinkUp) }),
            ),
          ]
        : note(IDLE[fibre.state]),
    );
  return [
    el(
      "section.part",
      facts(
        ["Length", km(link.km)],
        [
          "Amplifiers",
          link.alwaysOn || model.plan.parameters?.amplifierSleep === false ? "always on" : "sleep when dark",
        ],
        link.spansKm && ["Spans", `${link.spansKm.map((span) => number(span)).join(", ")} km`],
        link.lossDbPerKm && ["Loss", quantity(link.lossDbPerKm, "dB/km", 3)],
        link.riskGroups && ["Shared risks", link.riskGroups.join(", ")],
        link.reserved && ["Reserved", `${reserved.map((range) => `${range.fromThz}–${range.toThz}`).join(", ")} THz`],
      ),
      actions,
    ),
    link.fibres.map(direction),
    lightpaths.length > 0 && el("div.part", zoomControls),
  ];
}
