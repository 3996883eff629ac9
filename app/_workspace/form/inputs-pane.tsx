import { useLocale, useTranslations } from 'next-intl';
import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { cellsOf, keyOfPath, type ProjectElement } from '@bentang/project/document';
import { useWorkspace } from '../context';
import { ImportButton } from '../imports/import-button';
import { ElementMenu } from '../shell/element-menu';
import { PaneHeader } from '../shell/pane';
import { FieldList } from './fields';
import { FormContext, type FormState, type LeafField } from './form-context';
import { HelpBar } from './help-bar';
import { Notes } from './notes';
import { revealField } from './reveal-field';

interface InputsPaneProps {
  readonly element: ProjectElement;
  readonly onFocus: (key: string | undefined) => void;
}

export function InputsPane({ element, onFocus }: InputsPaneProps): ReactNode {
  const t = useTranslations('form');
  const language = useLocale();
  const { doc, kinds, overview, editable, place } = useWorkspace();
  const kind = kinds.find(({ id }) => id === element.kind);
  const [helped, setHelped] = useState<LeafField>();

  useEffect(() => {
    if (place.field) revealField(keyOfPath(cellsOf(doc, element.id), place.field));
  }, [doc, element.id, place.field]);

  // `element` is another object after each change to it.
  const cells = useMemo(() => cellsOf(doc, element.id), [doc, element]);
  // An element may find that the input at fault is one of another's.
  const problems = (overview?.elements ?? [])
    .filter(({ status }) => status === 'invalid')
    .flatMap(({ id, problems: found }) => found.filter((problem) => (problem.element ?? id) === element.id));
  const form: FormState = {
    elementId: element.id,
    cells,
    problems: new Map(problems.map(({ path, message }) => [keyOfPath(cells, path), message[language]])),
    assumed: element.assumed ?? [],
    onFocus(focus) {
      setHelped(focus?.field);
      onFocus(focus?.key);
    },
  };
  return (
    <section aria-label={t('inputs')} className="flex flex-col lg:[grid-area:inputs]">
      <PaneHeader>
        <h2 className="flex-1 truncate font-semibold">{kind?.title[language] ?? element.kind}</h2>
        {editable && kind && <ImportButton key={element.id} element={element} fields={kind.inputs} />}
        {editable && <ElementMenu element={element} />}
      </PaneHeader>
      <div className="relative flex-1 overflow-y-auto px-3 pt-2 pb-4 *:first:mt-0 *:first:border-0 *:first:pt-0">
        <FormContext value={form}>{kind && <FieldList fields={kind.inputs} />}</FormContext>
        <div className="mt-4">
          <Notes elementId={element.id} />
        </div>
      </div>
      <HelpBar field={helped} otherwise={kind?.description[language]} />
    </section>
  );
}
