// The rules under which a plan was made, in one line.

import { count, percent, quantity, watts } from "../ui/format.js";
import { el } from "../ui/libraries.js";
import { badge } from "../ui/parts.js";

function routerPhrases({ igp, reroutes, caps, plan }) {
  const protection = plan.parameters?.protection;
  const filled = [
    caps.everyLinkUp < 1 && percent(caps.everyLinkUp),
    reroutes && caps.afterCut < 1 && `${percent(caps.afterCut)} after a cut`,
  ].filter(Boolean);
  return [
    igp ? "IGP routing" : "needs tunnels",
    protection === "1+1" && "1+1 protection",
    reroutes && (protection === "reroute" ? "reroute: room for any cut" : "some demands under reroute"),
    filled.length > 0 && `load at most ${filled.join(", ")}`,
  ].filter(Boolean);
}

/** Files leave out the parameters that were not set, so each phrase knows its default. */
const phrases = (rules) =>
  [
    rules.amplifierSleep === false ? "amplifiers stay on" : "unused amplifiers sleep",
    rules.marginDb ? `${rules.marginDb} dB of margin` : "no margin",
    rules.catalogue?.length ? count(rules.catalogue.length, "transceiver mode") : "ideal OFDM transponders",
    rules.duplex ? "duplex" : "one-way lightpaths",
    rules.flexGrid && "flexible grid",
    rules.fullLoad && "full-band noise",
    rules.maxStretch && rules.ipRouting !== "igp" && `stretch at most ${rules.maxStretch}`,
    rules.surviveCuts && "fibres awake for any cut",
    rules.transpondersPerNode != null && `${count(rules.transpondersPerNode, "transponder")} a node`,
    rules.maxLaunchDbm != null && `launch at most ${quantity(rules.maxLaunchDbm, "dBm", 1)}`,
    rules.standbyW > 0 && `standby ${watts(rules.standbyW)}`,
  ].filter(Boolean);

/** `children` are further remarks and controls. */
export function Rules({ model, children }) {
  const { parameters = {} } = model.plan;
  const ideal = parameters.amplifierSleep !== false && !parameters.catalogue?.length;
  return el(
    "section.rules",
    { "aria-label": "Rules in force" },
    el("h2", "Rules"),
    ideal && badge("The paper’s ideal model", "warn"),
    el(
      "p",
      [...routerPhrases(model), ...phrases(parameters)].map((phrase, at, all) => [
        el("span", phrase, at < all.length - 1 && " ·"),
        " ",
      ]),
    ),
    children,
  );
}
