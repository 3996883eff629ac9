import { createContext } from 'react';
import type { CellField, LinkField } from '@bentang/elements/fields';
import type { Cells } from '@bentang/project/document';
import { useProvided } from '../../_lib/use-provided';

export type LeafField = CellField | LinkField;

export interface FormState {
  readonly elementId: string;
  readonly cells: Cells;
  /** The server's messages, by the key of a cell or of a group. */
  readonly problems: ReadonlyMap<string, string>;
  readonly assumed: readonly string[];
  readonly onFocus: (focus: { key: string; field: LeafField } | undefined) => void;
}

export const FormContext = createContext<FormState | undefined>(undefined);

export const useForm = (): FormState => useProvided(FormContext);
