/** The risk weight λ, and the routes that it picks. */

import { batch } from "@preact/signals";
import { Figure } from "../../charts/Figure";
import { Plot, padded } from "../../charts/Plot";
import type { NamedRoute } from "../../model/core";
import { useJob } from "../../solver/jobs";
import { openExample } from "../../state/examples";
import { pointsAt } from "../../state/pointing";
import { chooseStrategy, problem, risk, step, strategy } from "../../state/result";
import { Button } from "../../ui/Button";
import { Slider } from "../../ui/controls";
import { JobStatus, Note } from "../../ui/notes";
import { Term } from "../../ui/Term";
import { NOW, plusMinus, useBand, view } from "./state";

const SLIDER_END = 3;
const TITLE = "The best single path against λ";

export function OpenRiskExample() {
  const open = () =>
    batch(() => {
      openExample("risk");
      chooseStrategy("sp");
      view.value = "risk";
    });
  return <Button onClick={open}>Open a risky network</Button>;
}

function setRisk(value: number): void {
  batch(() => {
    risk.value = value;
    step.value = 0;
  });
}

function Routes({ routes, stale }: { routes: NamedRoute[]; stale: boolean }) {
  const taken = routes.filter((route) => route.from_risk <= risk.value).at(-1);
  useBand(taken?.edges, "the best single path at this λ");
  const last = routes.at(-1)?.from_risk ?? 0;
  const end = Math.max(0.5, 1.3 * last, 1.05 * risk.value);
  const table = () => ({
    columns: ["Route", "From λ", "Mean ± sd"],
    rows: routes.map((each) => [
      each.name,
      each.from_risk.toFixed(3),
      plusMinus(each.mean, each.sd),
    ]),
  });
  const reach = routes.flatMap(({ mean, sd }) => [mean - sd, mean + sd]);
  return (
    <>
      {taken && (
        <p class={stale ? "stale" : ""} data-testid="noise-summary">
          The best single path is now <strong>{taken.name}</strong>, of fidelity{" "}
          <strong>{plusMinus(taken.mean, taken.sd, 3)}</strong>.{" "}
          {routes[1] && `The route first changes at λ = ${routes[1].from_risk.toFixed(3)}.`}
        </p>
      )}
      <Figure
        title={TITLE}
        table={table}
        stale={stale}
        note="The line is a route's mean fidelity, and the band one standard deviation to each side. Both are exact."
      >
        <Plot
          name={TITLE}
          height={190}
          x={{ label: "Risk weight, λ", domain: [0, end] }}
          y={{ label: "Fidelity", domain: padded(reach) }}
          legend={[
            ...routes.map(({ name, from_risk }, index) => ({
              label: `From ${from_risk.toFixed(2)}: ${name}`,
              color: `var(--request-${index % 6})`,
              mark: "box" as const,
            })),
            NOW,
          ]}
        >
          {({ x, y, height }) => (
            <g class="noise-curves">
              {routes.map((route, index) => {
                const [left, right] = [x(route.from_risk), x(routes[index + 1]?.from_risk ?? end)];
                const [top, color] = [y(route.mean + route.sd), `var(--request-${index % 6})`];
                return (
                  <g key={index} {...pointsAt({ edges: route.edges })}>
                    <rect
                      x={left}
                      y={top}
                      width={right - left}
                      height={y(route.mean - route.sd) - top}
                      fill={color}
                      fill-opacity={route === taken ? 0.35 : 0.15}
                    />
                    <path d={`M${left},${y(route.mean)}H${right}`} stroke={color} />
                  </g>
                );
              })}
              <line class="now" x1={x(risk.value)} x2={x(risk.value)} y2={height} />
            </g>
          )}
        </Plot>
      </Figure>
    </>
  );
}

export function Risk() {
  const end = Math.max(SLIDER_END, risk.value);
  // The routes for every λ on the slider, so that moving it asks for nothing new.
  const job = useJob(
    problem.value && { job: "noise.routes", args: { ...problem.value, risk: end } },
  );
  const routes = job.latest;
  return (
    <>
      <Slider
        label={<Term name="risk">Risk weight, λ</Term>}
        data-testid="noise-risk"
        value={risk.value}
        min={0}
        max={end}
        step={0.01}
        format={(value) => value.toFixed(2)}
        onInput={setRisk}
      />
      {routes && <Routes routes={routes} stale={job.stale} />}
      {routes?.length === 1 && (
        <Note>
          <div class="row spread">
            Here one path is both the best and the safest, so λ changes nothing for it.
            <OpenRiskExample />
          </div>
        </Note>
      )}
      {routes?.[1] && strategy.value !== "sp" && (
        <div class="row spread">
          <span class="muted">λ ranks paths, so it shows best on one.</span>
          <Button onClick={() => chooseStrategy("sp")}>Show the shortest path</Button>
        </div>
      )}
      <JobStatus job={job} doing="Routing" />
    </>
  );
}
