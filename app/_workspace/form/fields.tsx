import { useLocale } from 'next-intl';
import type { ReactNode } from 'react';
import { activeFields, initialInputs, type Field, type Fields, type VariantField } from '@bentang/elements/fields';
import { fillCells, keyOf } from '@bentang/project/document';
import { classes } from '../../_ui/classes';
import { useWorkspace } from '../context';
import { ThreadButton } from '../threads/thread-button';
import { AssumedMark } from './assumed-mark';
import { Cell } from './cell';
import { useForm } from './form-context';
import { TableInput } from './table-input';

interface FieldProps<F = Field> {
  readonly fieldKey: string;
  readonly field: F;
}

function Group({ fieldKey, field, children }: FieldProps & { children: ReactNode }): ReactNode {
  const language = useLocale();
  const { elementId, problems } = useForm();
  const problem = problems.get(fieldKey);
  const isTable = field.type === 'table';
  const nested = fieldKey.includes('.');
  return (
    <fieldset
      data-field={fieldKey}
      className={classes('min-w-0', nested ? 'mt-1.5' : 'mt-2.5 border-t pt-2', isTable && 'group/subject')}
    >
      <legend className={nested ? 'caption relative' : 'relative float-left mb-0.5 w-full font-semibold'}>
        {field.label[language]} <AssumedMark fieldKey={fieldKey} />
        {isTable && (
          <ThreadButton subject={{ elementId, kind: 'input', subjectId: fieldKey }} title={field.label[language]} />
        )}
      </legend>
      <div className="clear-both">
        {field.help && <p className="pb-1 text-xs text-muted">{field.help[language]}</p>}
        {children}
        {problem && <p className="py-0.5 text-xs text-fail">{problem}</p>}
      </div>
    </fieldset>
  );
}

/** The inputs of the options not chosen stay in the document, so choosing one again brings them back. */
function VariantInputs({ fieldKey, field }: FieldProps<VariantField>): ReactNode {
  const { doc } = useWorkspace();
  const { elementId, cells } = useForm();
  const choiceKey = keyOf(fieldKey, field.key);
  const { [field.key]: _choice, ...fields } = activeFields(field, cells.get(choiceKey));
  return (
    <>
      <Cell
        cellKey={choiceKey}
        field={field.choice}
        alsoSet={(option) => fillCells(doc, elementId, fieldKey, initialInputs(activeFields(field, option)))}
      />
      <FieldList fields={fields} parent={fieldKey} />
    </>
  );
}

function AnyField({ fieldKey, field }: FieldProps): ReactNode {
  if (field.type !== 'group' && field.type !== 'variant' && field.type !== 'table')
    return <Cell cellKey={fieldKey} field={field} />;
  return (
    <Group fieldKey={fieldKey} field={field}>
      {field.type === 'group' && <FieldList fields={field.fields} parent={fieldKey} />}
      {field.type === 'variant' && <VariantInputs fieldKey={fieldKey} field={field} />}
      {field.type === 'table' && <TableInput tableKey={fieldKey} field={field} />}
    </Group>
  );
}

export function FieldList({ fields, parent = '' }: { fields: Fields; parent?: string }): ReactNode {
  return Object.entries(fields).map(([name, field]) => (
    <AnyField key={name} fieldKey={keyOf(parent, name)} field={field} />
  ));
}
