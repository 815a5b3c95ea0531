/** The least chance of success that the user will take, and what to say when it is missed. */
import type { Solved } from "../../model/core";
import { percent } from "../../model/fidelity-text";
import { useJob } from "../../solver/jobs";
import { restingProblem } from "../../state/outlook";
import { openPanel } from "../../state/panel";
import { chooseFloor, minSuccess, problem, SEARCH_SECONDS, strategy } from "../../state/result";
import { Select } from "../../ui/controls";
import { Remark } from "./Remark";

const FLOORS = [0, 0.01, 0.1, 0.25, 0.5, 0.6, 0.7, 0.8, 0.9, 0.99];
export const RARE = 0.1;
const RELIABLE = 0.5;

const exactly = (floor: number) => `${Number((100 * floor).toPrecision(6))}%`;

/** To two digits, so that a schedule with this chance still meets it. */
function roundedDown(chance: number): number {
  const scale = 10 ** (1 - Math.floor(Math.log10(chance)));
  return chance > 0 ? Math.floor(chance * scale) / scale : 0;
}

export function FloorSelect() {
  const floors = [...new Set([...FLOORS, minSuccess.value])].sort((a, b) => a - b);
  return (
    <Select
      label="Least chance of success"
      value={minSuccess.value}
      choices={floors.map((value) => ({
        value,
        label: value ? `at least ${exactly(value)}` : "no minimum",
      }))}
      onChange={chooseFloor}
    />
  );
}

function useSurest(args: typeof restingProblem.value) {
  return useJob(args && { job: "advice.surest", args: { network: args.network } }).value;
}

export function Unmet({ message }: { message: string }) {
  const surest = useSurest(problem.value);
  const floor = surest && roundedDown(surest.success_probability);
  const offer = floor !== undefined && {
    label: `Settle for ${exactly(floor)}`,
    run: () => chooseFloor(floor),
  };
  return (
    <Remark testId="result-unmet" warning offer={offer}>
      {message}
    </Remark>
  );
}

export function Rare({ shown }: { shown: Solved }) {
  const surest = useSurest(restingProblem.value)?.success_probability;
  const floor = surest === undefined ? 0 : Math.min(RELIABLE, roundedDown(surest));
  const args = floor > 2 * shown.success_probability &&
    problem.value && { ...problem.value, strategy: strategy.value, min_success: floor };
  const reliable = useJob(
    args ? { job: "advice.glance", args, seconds: SEARCH_SECONDS / 5 } : null,
  );
  const found = reliable.value;
  const hopeless = surest !== undefined && !args;
  const offer = found
    ? { label: "Use the reliable one", run: () => chooseFloor(floor) }
    : hopeless && { label: "Plan for failure", run: () => openPanel("recovery") };
  return (
    <Remark testId="result-rare" warning offer={offer}>
      This rarely succeeds.{" "}
      {found && (
        <>
          <b>{found.fidelity.toFixed(3)}</b> can be had {percent(found.success_probability)} of the
          time.
        </>
      )}
      {hopeless && `No schedule succeeds more than ${percent(surest)} of the time.`}
    </Remark>
  );
}
