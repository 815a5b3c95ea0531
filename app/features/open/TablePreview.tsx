/** The first rows of a table as they were read. Changing anything reads the file again. */
import type { ReadingOptions, TableData } from "../../model/core";
import { type Choice, Select } from "../../ui/controls";
import { type OpenedFile, readAgain } from "./opening";
import {
  DELIMITERS,
  ENCODINGS,
  MIRRORED,
  ROLES,
  SPELLINGS,
  TABLES,
  withRole,
} from "./table-choices";

interface Props {
  file: OpenedFile;
  table: TableData;
}

function Setting<T>(props: {
  label: string;
  value: T;
  choices: Choice<T>[];
  onChange(value: T): void;
}) {
  const { label, value, choices } = props;
  // What a file declares of itself may be none of those on offer.
  const isOffered = choices.some((choice) => choice.value === value);
  return (
    <div>
      <span class="muted">{label}</span>
      <Select
        {...props}
        choices={isOffered ? choices : [{ value, label: `${value}` }, ...choices]}
      />
    </div>
  );
}

function Settings({ file, table }: Props) {
  const { options } = file;
  const change = (changed: ReadingOptions) => readAgain(file, changed, file.choices);
  // What was chosen for the columns and the fidelities says nothing of other cells.
  const reshape = (changed: ReadingOptions) => readAgain(file, { columns: null, ...changed });
  const lines = table.rows.map(({ line }) => ({ value: line, label: `Line ${line}` }));
  return (
    <div class="table-settings">
      {table.sheets.length > 1 && (
        <Setting
          label="Sheet"
          value={options.sheet ?? table.sheet}
          choices={table.sheets.map((name) => ({ value: name, label: name }))}
          onChange={(sheet) => reshape({ sheet, table: null, header_line: null })}
        />
      )}
      {table.encoding && (
        <Setting
          label="Encoding"
          value={options.encoding ?? table.encoding}
          choices={ENCODINGS}
          onChange={(encoding) => change({ encoding })}
        />
      )}
      {table.delimiter && (
        <Setting
          label="Delimiter"
          value={options.delimiter ?? table.delimiter}
          choices={DELIMITERS}
          onChange={(delimiter) => reshape({ delimiter })}
        />
      )}
      <Setting
        label="Kind of table"
        value={options.table ?? table.table}
        choices={TABLES}
        onChange={(kind) => reshape({ table: kind })}
      />
      <Setting
        label="Header"
        value={options.header_line ?? table.header_line}
        choices={[{ value: 0, label: "None" }, ...lines]}
        onChange={(line) => readAgain(file, { header_line: line })}
      />
      <Setting
        label="Mirrored rows"
        value={options.mirrored ?? null}
        choices={MIRRORED}
        onChange={(mirrored) => change({ mirrored })}
      />
      <Setting
        label="Names 1 and 1.0"
        value={options.exact_names ?? false}
        choices={SPELLINGS}
        onChange={(exact) => change({ exact_names: exact })}
      />
    </div>
  );
}

export function TablePreview({ file, table }: Props) {
  const known = file.options.columns ?? table.columns;
  const width = Math.max(0, ...table.rows.map(({ cells }) => cells.length));
  const places = Array.from({ length: width }, (_, index) => index);
  const columns = [...known, ...places.slice(known.length).map(() => "other")];
  const choose = (index: number, role: string) => {
    // The header stays where it was found, whatever its headings now mean.
    const header = table.columns.length ? { header_line: table.header_line } : {};
    readAgain(file, { ...header, columns: withRole(columns, index, role) });
  };
  const kindOf = (line: number) =>
    line < table.header_line ? "skipped" : line === table.header_line ? "heading" : undefined;
  return (
    <section class="table-preview" aria-label="The table as read" aria-busy={file.busy}>
      <Settings file={file} table={table} />
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
      <div class="table-scroll" tabIndex={0}>
        <table class="table">
          {table.table === "edges" && (
            <thead>
              <tr>
                <th scope="col">Line</th>
                {places.map((index) => (
                  <th key={index} scope="col" data-role={columns[index]}>
                    <Select
                      label={`Column ${index + 1}`}
                      value={columns[index] ?? "other"}
                      choices={ROLES}
                      onChange={(role) => choose(index, role)}
                    />
                  </th>
                ))}
              </tr>
            </thead>
          )}
          <tbody>
            {table.rows.map(({ line, cells }) => (
              <tr key={line} class={kindOf(line)}>
                <th scope="row">{line}</th>
                {places.map((index) => (
                  <td key={index}>{cells[index]}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </section>
  );
}
