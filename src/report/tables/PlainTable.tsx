import type { JSX } from 'preact';
import { rowsToPrint, type Table } from './table';

export function cellClass({ textColumns }: Table, column: number): string {
  return textColumns.includes(column) ? 'text' : 'number';
}

function Cells({ table, cells }: { table: Table; cells: string[] }): JSX.Element {
  return (
    <>
      {cells.map((cell, column) => (
        <td class={cellClass(table, column)}>{cell}</td>
      ))}
    </>
  );
}

export function PlainTable({ table, mostRows = Infinity }: { table: Table; mostRows?: number }): JSX.Element {
  return (
    <table>
      <thead>
        <tr>
          {table.head.map((heading, column) => (
            <th scope="col" class={cellClass(table, column)}>
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rowsToPrint(table, mostRows).map((row) => (
          <tr class={typeof row === 'number' && table.isLate?.(row) ? 'late' : undefined}>
            {typeof row === 'number' ? (
              <Cells table={table} cells={table.cells(row)} />
            ) : (
              <td colSpan={table.head.length}>{row.gap}</td>
            )}
          </tr>
        ))}
      </tbody>
      {table.total && (
        <tfoot>
          <tr>
            <Cells table={table} cells={table.total} />
          </tr>
        </tfoot>
      )}
    </table>
  );
}
