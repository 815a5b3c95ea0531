import { boot } from "../solver/boot";
import { connect } from "../solver/scheduler";
import { Button } from "../ui/Button";

const megabytes = (bytes: number) => (bytes / 1e6).toFixed(1);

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
  return (
    <div class="floating boot" data-testid="boot-progress">
      <progress
        aria-label="Loading Python"
        {...(downloading && { value: state.bytes, max: state.of })}
      />
      {downloading
        ? `Loading Python, ${megabytes(state.bytes)} of ${megabytes(state.of)} MB`
        : "Starting Python"}
    </div>
  );
}
