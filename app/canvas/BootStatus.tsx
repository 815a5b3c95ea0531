import { boot } from "../solver/boot";
import { connect, waiting } from "../solver/scheduler";
import { Button } from "../ui/Button";

export function BootStatus() {
  const state = boot.value;
  if (state.phase === "ready") return null;
  if (state.phase === "failed") {
    return (
      <div class="floating boot failed" role="alert">
        <span>Python is not running: {state.reason}. Your drawing is kept.</span>
        <Button kind="primary" onClick={connect}>
          Retry
        </Button>
      </div>
    );
  }
  const downloading = state.phase === "downloading";
  const awaited = waiting.value.some(({ request }) => request.urgent);
  return (
    <div
      class="floating boot"
      data-testid="boot-progress"
      data-waiting={waiting.value.map(({ request }) => request.job).join(" ")}
    >
      <progress
        aria-label="Loading Python"
        {...(downloading && { value: state.bytes, max: state.of })}
      />
      <span role="status">
        {awaited ? "Waiting for Python to solve this" : "Loading Python, for your own networks"}
      </span>
    </div>
  );
}
