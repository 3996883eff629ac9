import type { ReactNode } from 'react';
import { classes } from './classes';

/** The classes of a cell that holds a number. */
export const NUMBER = 'text-right whitespace-nowrap tabular-nums';

export interface TableProps {
  readonly label: string;
  readonly heads: readonly (readonly [title: ReactNode, isNumber?: boolean])[];
  readonly children: ReactNode;
}

export function Table({ label, heads, children }: TableProps): ReactNode {
  return (
    <div role="region" aria-label={label} tabIndex={0} className="relative overflow-x-auto rounded-lg border">
      <table className="w-full text-left [&_tbody_tr]:border-t [&_td]:px-3 [&_td]:py-1 [&_th]:px-3 [&_th]:py-1.5">
        <thead className="caption">
          <tr>
            {heads.map(([title, isNumber], i) => (
              <th key={i} scope="col" className={classes('font-semibold', isNumber && NUMBER)}>
                {title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>{children}</tbody>
      </table>
    </div>
  );
}
