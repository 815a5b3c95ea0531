import type { ComponentChildren } from "preact";

export interface TableData {
  columns: string[];
  rows: ComponentChildren[][];
}

export function TableHead({ columns }: { columns: ComponentChildren[] }) {
  return (
    <thead>
      <tr>
        {columns.map((column, index) => (
          <th key={index} scope="col">
            {column}
          </th>
        ))}
      </tr>
    </thead>
  );
}

/** A plain table that scrolls. The first column names the row. Other tables use `class="table"`. */
export function DataTable({ label, columns, rows }: TableData & { label: string }) {
  return (
    <section class="table-scroll" aria-label={`${label}, as a table`} tabindex={0}>
      <table class="table">
        <TableHead columns={columns} />
        <tbody>
          {rows.map(([name, ...cells], row) => (
            <tr key={row}>
              <th scope="row">{name}</th>
              {cells.map((cell, column) => (
                <td key={column}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
