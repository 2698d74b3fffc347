// A node, its links and its transponders.

import { linksAt, totalGbps } from "../plan/model.js";
import { stateBadge } from "../plan/tables.js";
import { number, rate } from "../ui/format.js";
import { el, h } from "../ui/libraries.js";
import { facts, reference, section } from "../ui/parts.js";
import { lightpathRow } from "./LightpathDetails.js";
import { LongList } from "./LongList.js";

export function NodeDetails({ model, item: node, pick }) {
  const demands = [...model.demands.values()];
  const sent = model.plan.lightpaths.filter((lightpath) => lightpath.route[0] === node.id);
  const received = model.plan.lightpaths.filter((lightpath) => lightpath.route.at(-1) === node.id);
  const linkRow = (link) => el("li", { key: link.id }, reference(pick, "link", link.id), stateBadge(link.state));
  return [
    el(
      "section.part",
      facts(
        ["Traffic from here", rate(totalGbps(demands.filter((demand) => demand.from === node.id)))],
        ["Traffic to here", rate(totalGbps(demands.filter((demand) => demand.to === node.id)))],
        ["Transmitters", number(sent.length)],
        ["Receivers", number(received.length)],
      ),
    ),
    section("Links", h(LongList, { items: linksAt(model, node.id), row: linkRow })),
    section(
      "Lightpaths that start or end here",
      h(LongList, { items: [...sent, ...received], row: lightpathRow(pick) }),
    ),
  ];
}
