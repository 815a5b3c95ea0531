import { batch } from "@preact/signals";
import { Plus } from "lucide-preact";
import { connect } from "../../canvas/actions";
import type { ParallelLink } from "../../model/core";
import { useJob } from "../../solver/jobs";
import { openExample } from "../../state/examples";
import type { Panel } from "../../state/panel";
import { step } from "../../state/result";
import { type Stage, useStage } from "../../state/stage";
import { doc, edgesById, linkName, network } from "../../state/store";
import { Button, IconButton } from "../../ui/Button";
import { Select } from "../../ui/controls";
import { JobStatus } from "../../ui/notes";
import { Term } from "../../ui/Term";
import { counted } from "../../ui/words";
import { Comparison, linkArguments } from "./Comparison";
import { change, ends, type Replays, replayed, seed, selection, strongest } from "./state";
import "./order.css";

/** Any other link can still be picked on the canvas. */
const LONGEST_MENU = 200;

type Ends = Pick<ParallelLink, "source" | "target">;

const joins = ({ source, target }: Ends, nodes: string[] | null | undefined) =>
  Boolean(nodes?.includes(source) && nodes.includes(target));

function chooseLink({ source, target }: Ends): void {
  batch(() => {
    strongest.value = null;
    change(ends, [source, target]);
  });
}

function addEdgeTo({ source, target }: ParallelLink): void {
  batch(() => {
    ends.value = [source, target];
    connect(source, target);
  });
}

function LinkMenu({ link, links }: { link: ParallelLink; links: ParallelLink[] }) {
  const listed = links.filter((each, index) => index < LONGEST_MENU || each === link);
  const choices = listed.map((each, value) => ({
    value,
    label: `${linkName(each)}, ${counted(each.edges, "edge")}`,
  }));
  return (
    <div class="field order-link">
      <span>
        <Term name="link">Link</Term>
      </span>
      <Select
        label="Link"
        value={listed.indexOf(link)}
        choices={choices}
        onChange={(index) => chooseLink(listed[index] ?? link)}
      />
      <IconButton icon={Plus} label="Add an edge to this link" onClick={() => addEdgeTo(link)} />
    </div>
  );
}

function NothingToDistill({ link, fullest }: { link?: ParallelLink; fullest?: ParallelLink }) {
  return (
    <div class="stack tight">
      <p>
        {link
          ? `${linkName(link)} has one edge, and distilling takes two between the same nodes.`
          : "There are no edges yet. Join two nodes several times, or start from an example."}
      </p>
      <div class="row">
        {link && (
          <Button kind="primary" icon={Plus} onClick={() => addEdgeTo(link)}>
            Add a parallel edge
          </Button>
        )}
        {fullest && fullest.edges > 1 && (
          <Button onClick={() => chooseLink(fullest)}>Go to the fullest link</Button>
        )}
        <Button onClick={() => openExample("one-link")}>Open the example</Button>
      </div>
    </div>
  );
}

function stageFor(link: ParallelLink | undefined, replays: Replays | undefined): Stage {
  const replay = replays?.[replayed.value].replay ?? null;
  const own = doc.value.edges.filter((edge) => joins(edge, link && [link.source, link.target]));
  const used = replay?.steps.flatMap(({ claims = [] }) => claims) ?? own.map(({ id }) => id);
  return {
    replay,
    caption:
      link?.edges === 1 ? "This link has one edge, so there is nothing to distill." : undefined,
    marks: new Map((replay && step.value ? [] : used).map((id) => [id, { band: "accent" }])),
    prompt: own.length < doc.value.edges.length ? "Pick an edge to study its link." : undefined,
    onPick: (pick) => {
      const edge = pick.kind === "edge" && edgesById.value.get(pick.id);
      if (edge && !own.includes(edge)) chooseLink(edge);
      // The edge is selected as usual too, so that its fidelity can be changed.
      return false;
    },
  };
}

function View() {
  const job = useJob({
    job: "order.choices",
    args: { network: network.value },
    urgent: true,
  });
  const choices = job.latest;
  const links = choices?.links ?? [];
  const link = links.find((each) => joins(each, ends.value)) ?? links[0];
  const comparable = choices && link && link.edges > 1;
  const args = comparable && !job.stale && linkArguments(link, choices.limit);
  const draw = { selection: selection.value, seed: seed.value };
  const replays = useJob(
    args ? { job: "order.replays", args: { ...args, ...draw }, urgent: true } : null,
  );
  useStage(stageFor(link, replays.value));
  return (
    <>
      <p>
        <Term name="distill">Distillation</Term> takes two pairs at a time. With more, the order
        changes both the fidelity and the risk of ending with nothing.
      </p>
      {link && <LinkMenu link={link} links={links} />}
      <JobStatus job={job} doing="Finding the links" />
      {comparable ? (
        <Comparison link={link} choices={choices} current={!job.stale} replays={replays} />
      ) : (
        choices && <NothingToDistill link={link} fullest={links[0]} />
      )}
    </>
  );
}

export default {
  id: "order",
  title: "Distillation order",
  about: "In what order to distill the edges of one link",
  order: 70,
  hidesResult: true,
  View,
} satisfies Panel;
