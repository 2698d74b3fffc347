// Traffic, watts and churn over time, with one cursor for the three.

import { moment, percent, rate, watts } from "../ui/format.js";
import { useSize } from "../ui/hooks.js";
import { d3, el, h, useMemo, useState } from "../ui/libraries.js";
import { emptyState } from "../ui/parts.js";

const HEIGHT = 108;
const MARGIN = { top: 10, right: 4, bottom: 18, left: 36 };
const RANGES = { 100: "Last 100 plans", 500: "Last 500 plans", Infinity: "All plans kept" };
const KEY_HELP = "Left and right arrows move through the plans, and Enter opens one";

const CHARTS = [
  {
    show: rate,
    tick: (gbps) => (gbps ? d3.format("~s")(gbps * 1e9) : "0"),
    series: [
      { label: "Traffic", value: (plan) => plan.statistics.carriedGbps },
      { label: "Blocked", value: (plan) => plan.statistics.blockedGbps, style: "blocked" },
    ],
  },
  {
    show: watts,
    tick: d3.format("~s"),
    series: [
      { label: "Power", value: (plan) => plan.power.totalW },
      {
        label: "Shortest",
        value: (plan) => (plan.saving?.percent == null ? null : plan.saving.shortest.totalW),
        style: "baseline",
      },
    ],
  },
  {
    show: (share) => percent(share, 1),
    tick: d3.format("~%"),
    leastTop: 0.1,
    spikes: true,
    series: [
      {
        label: "Touched",
        value: (plan) => plan.change?.touched / Math.max(1, plan.lightpaths) || 0,
        style: "baseline",
      },
      { label: "Churn", value: (plan) => plan.churn },
    ],
  },
];

function timeFormat([first, last]) {
  const minutes = (last - first) / 60_000;
  return d3.timeFormat(minutes < 5 ? "%H:%M:%S" : minutes < 2880 ? "%H:%M" : "%-d %b");
}

/** A plan holds until the next, so lines go in steps. Churn happens at an instant, so it is drawn as spikes. */
function marks(chart, series, plans, x, y) {
  const [at, level] = [(plan) => x(plan.at), (plan) => y(series.value(plan))];
  const known = plans.filter((plan) => series.value(plan) != null);
  if (chart.spikes) {
    return el("path.series", {
      class: series.style,
      d: known.map((plan) => `M${at(plan)} ${y(0)}V${level(plan)}`).join(""),
    });
  }
  return [
    !series.style && el("path.area", { d: d3.area(at, y(0), level).curve(d3.curveStepAfter)(known) }),
    el("path.series", { class: series.style, d: d3.line(at, level).curve(d3.curveStepAfter)(known) }),
  ];
}

function Trend({ chart, plans, current, pointing, pointAt, open }) {
  const [ref, { width }] = useSize();
  const drawn = chart.series.filter((series) => !series.style || plans.some(series.value));
  const top = d3.max(drawn, (series) => d3.max(plans, series.value)) ?? 0;
  const x = d3.scaleTime(
    d3.extent(plans, (plan) => plan.at),
    [MARGIN.left, width - MARGIN.right],
  );
  const y = d3.scaleLinear([0, Math.max(top, chart.leastTop ?? 1)], [HEIGHT - MARGIN.bottom, MARGIN.top]).nice(3);
  const nearest = (event) => plans[d3.bisector((plan) => plan.at).center(plans, x.invert(d3.pointer(event)[0]))];
  const key = (series) =>
    el(
      "span",
      drawn.length > 1 && el("svg", { "aria-hidden": true }, el("path.series", { class: series.style, d: "M0 3h14" })),
      series.label,
      el("strong", chart.show(series.value(current))),
    );
  const timeTicks = x
    .ticks(3)
    .filter((time) => x(time) < width - 24)
    .filter((_, at, all) => all.length < 4 || at % 2 === 0);
  return el(
    "figure.trend",
    { ref },
    el("figcaption", drawn.map(key)),
    width > 0 &&
      el(
        "svg.chart",
        {
          height: HEIGHT,
          "aria-hidden": true,
          onPointerMove: (event) => pointAt(nearest(event)),
          onPointerLeave: () => pointAt(null),
          onClick: (event) => open(nearest(event)),
        },
        y
          .ticks(2)
          .map((tick) => [
            el("path.grid", { d: `M${MARGIN.left} ${y(tick)}H${width - MARGIN.right}` }),
            el("text.tick.end", { x: MARGIN.left - 6, y: y(tick) + 4 }, chart.tick(tick)),
          ]),
        timeTicks.map((time) => el("text.tick.middle", { x: x(time), y: HEIGHT - 3 }, timeFormat(x.domain())(time))),
        drawn.map((series) => marks(chart, series, plans, x, y)),
        pointing && el("path.cursor", { d: `M${x(current.at)} ${MARGIN.top}V${y(0)}` }),
      ),
  );
}

export function Trends({ history, pick }) {
  const [range, setRange] = useState("100");
  const [revision, setRevision] = useState(null);
  const plans = useMemo(
    () => history.slice(-Number(range)).map((plan) => ({ ...plan, at: Date.parse(plan.time) })),
    [history, range],
  );
  const pointed = plans.find((plan) => plan.revision === revision);
  const current = pointed ?? plans.at(-1);
  const pointAt = (plan) => setRevision(plan?.revision);
  const open = (plan) => pick({ kind: "revision", id: plan.revision });
  const onKeyDown = (event) => {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (step) {
      pointAt(plans[plans.indexOf(current) + step] ?? current);
    }
    if (event.key === "Enter") {
      open(current);
    }
  };
  return el(
    "section.trends.card",
    { "aria-label": "Over time" },
    el(
      "header",
      el("h2", "Over time"),
      el("span.note", { role: "status" }, pointed && `Revision ${pointed.revision}, ${moment(pointed.time)}`),
      el(
        "select",
        { "aria-label": "Plans shown", value: range, onChange: (event) => setRange(event.target.value) },
        Object.entries(RANGES).map(([value, label]) => el("option", { value }, label)),
      ),
    ),
    plans.length > 1
      ? el(
          "div.panels",
          {
            tabindex: 0,
            role: "group",
            "aria-label": `Traffic, power and churn. ${KEY_HELP}`,
            onKeyDown,
            onBlur: () => pointAt(null),
          },
          CHARTS.map((chart) => h(Trend, { chart, plans, current, pointing: Boolean(pointed), pointAt, open })),
        )
      : el("div.panels", emptyState("No history yet", "Traffic, power and churn appear here from the second plan on.")),
  );
}
