import { useState } from "preact/hooks";
import type { Question } from "../../model/core";
import { Button } from "../../ui/Button";
import { Dialog } from "../../ui/Dialog";
import { Form } from "../../ui/form";
import { Note } from "../../ui/notes";
import { counted } from "../../ui/words";
import { argumentsOf, type Choices, fitted, initialChoices } from "./choices";
import { FidelityFields } from "./FidelityFields";
import { Notices } from "./Notices";
import { cancelOpening, type OpenedFile, opening, openText, readAgain } from "./opening";
import { TablePreview } from "./TablePreview";

/** The numbers that were chosen last, so that several maps can be opened alike. */
let remembered = initialChoices;

export function FidelityDialog({ file, question }: { file: OpenedFile; question: Question }) {
  const { nodes, edges, missing, candidates } = question;
  const [chosen, setChosen] = useState<Choices>(() => ({
    ...remembered,
    way: remembered.way === "attribute" ? initialChoices.way : remembered.way,
  }));
  const choices = fitted(chosen, question);
  const change = (changed: Choices) => {
    setChosen(changed);
    if (file.refusal && !file.busy) opening.value = { ...file, refusal: undefined };
  };
  const submit = () => {
    remembered = choices;
    readAgain(file, {}, argumentsOf(choices, question));
  };
  const others = candidates
    .filter(({ usable, name }) => !usable && name !== "km")
    .map(({ name }) => name);
  return (
    <Dialog title="Choose the fidelities" wide={!!file.table} onClose={cancelOpening}>
      <Form onSubmit={submit}>
        <p class="file-facts">
          <strong>{file.name}</strong> has {counted(nodes, "node")} and {counted(edges, "link")},
          but does not say how good the entangled pairs are
          {missing < edges && ` on ${missing} of them`}.
        </p>
        {file.table && <TablePreview file={file} table={file.table} />}
        {file.table && file.notices.length > 0 && (
          <p class="muted small file-facts">
            <Notices file={file} notices={file.notices} />
          </p>
        )}
        <FidelityFields choices={choices} question={question} onChange={change} />
        {others.length > 0 && (
          <p class="muted small file-facts">
            Not between 0 and 1, so not offered as a fidelity: {others.slice(0, 6).join(", ")}.
          </p>
        )}
        {file.refusal && (
          <Note error>
            <Notices file={file} notices={[file.refusal]} />
          </Note>
        )}
        <div class="row dialog-actions">
          <Button onClick={cancelOpening}>Cancel</Button>
          <Button kind="primary" type="submit" autofocus disabled={file.busy}>
            {file.busy ? "Opening …" : "Open network"}
          </Button>
        </div>
      </Form>
    </Dialog>
  );
}

/** Kept, so that a text that was refused can be corrected. */
let lastPasted = "";

export function PasteDialog({ onClose }: { onClose(): void }) {
  const [text, setText] = useState(lastPasted);
  const submit = () => {
    lastPasted = text;
    onClose();
    openText(text);
  };
  return (
    <Dialog title="Paste a network" onClose={onClose}>
      <Form onSubmit={submit}>
        <p class="muted">
          Cells from a spreadsheet, one edge a line, a matrix, or the text of any network file.
        </p>
        <textarea
          class="pasted"
          aria-label="The network as text"
          placeholder={"source, target, fidelity\nAlice, Relay, 0.95\nRelay, Bob, 0.92"}
          rows={9}
          spellcheck={false}
          autofocus
          value={text}
          onInput={(event) => setText(event.currentTarget.value)}
        />
        <div class="row dialog-actions">
          <Button kind="primary" type="submit" disabled={!text.trim()}>
            Open network
          </Button>
        </div>
      </Form>
    </Dialog>
  );
}
