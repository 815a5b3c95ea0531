/** What was inferred or refused, each with the buttons that decide it otherwise. */
import type { FileNotice } from "../../model/core";
import { type OpenedFile, readAgain } from "./opening";

export function Notices({ file, notices }: { file: OpenedFile; notices: FileNotice[] }) {
  return (
    <>
      {notices.map(({ text, remedies }) => (
        <span key={text}>
          {text}{" "}
          {remedies.map(({ label, options, choices }) => (
            <span key={label}>
              <button
                type="button"
                class="remedy"
                onClick={() =>
                  readAgain(file, options, file.choices && { ...file.choices, ...choices })
                }
              >
                {label}
              </button>
              .{" "}
            </span>
          ))}
        </span>
      ))}
    </>
  );
}
