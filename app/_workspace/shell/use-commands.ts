import {
  Box,
  GitCommitHorizontal,
  Languages,
  LayoutList,
  ListChecks,
  MessageSquarePlus,
  Plus,
  Redo2,
  Send,
  TextCursorInput,
  Undo2,
  Users,
} from 'lucide-react';
import { useTranslations } from 'next-intl';
import { nameOf, valuesOf } from '@bentang/project/document';
import { languageOptions } from '../../_account/language-options';
import { usePreferences } from '../../_i18n/provider';
import { useWorkspace } from '../context';
import { useHref, visit } from '../navigation';
import type { Place } from '../place';
import { useInputWords } from '../versions/use-input-words';
import { useOpenDialog } from './dialogs';
import { useHistory } from './history-buttons';
import { useProjectActions, type Action } from './use-project-actions';
import { useViews } from './views';

export interface Command extends Action {
  /** Where it is. It is searched too. */
  readonly hint?: string;
}

export type CommandGroup = 'actions' | 'pages' | 'elements' | 'checks' | 'inputs';

/** `focused` is what had the focus when the palette opened. */
export function useCommands(focused: Element | null): Record<CommandGroup, Command[]> {
  const t = useTranslations();
  const { language, change } = usePreferences();
  const { content, kinds, overview, versions, place, editable } = useWorkspace();
  const [href, open, history, wordsFor] = [useHref(), useOpenDialog(), useHistory(), useInputWords()];
  const to = (where: Place) => (): void => visit(href(where));
  const discuss = focused?.closest('.group\\/subject')?.querySelector<HTMLElement>('[data-discuss]');
  const editing: Command[] = [
    { label: t('submit.open'), icon: Send, run: () => open('submit') },
    { label: t('workspace.addElement'), icon: Plus, run: () => open('addElement') },
    { label: t('history.undo'), icon: Undo2, run: () => history('undo') },
    { label: t('history.redo'), icon: Redo2, run: () => history('redo') },
  ];
  return {
    pages: [
      { label: t('workspace.overview'), icon: LayoutList, run: to({}) },
      ...useViews().map((page) => ({ label: t(`views.${page.view}`), icon: page.icon, run: to(page.to) })),
    ],
    elements: content.elements.map(({ id, name, kind }) => ({
      label: name,
      hint: kinds.find((each) => each.id === kind)?.title[language],
      icon: Box,
      run: to({ element: id }),
    })),
    actions: [
      ...(discuss ? [{ label: discuss.title, icon: MessageSquarePlus, run: () => discuss.click() }] : []),
      ...(editable ? editing : []),
      { label: t('members.title'), icon: Users, run: () => open('members') },
      ...useProjectActions(),
      ...[undefined, ...versions.map(({ number }) => number)]
        .filter((version) => version !== place.version)
        .map((version) => ({
          label: version ? t('banner.openVersion', { number: version }) : t('banner.openLive'),
          icon: GitCommitHorizontal,
          run: to({ ...place, version }),
        })),
      ...languageOptions
        .filter(({ value }) => value !== language)
        .map(({ value, label }) => ({
          label,
          hint: t('account.language'),
          icon: Languages,
          run: () => change({ language: value }),
        })),
    ],
    checks: (overview?.elements ?? []).flatMap(({ id: element, checks }) => {
      const hint = nameOf(content, element);
      return checks.map(({ id, title }) => ({
        label: title[language],
        hint,
        icon: ListChecks,
        run: to({ element, check: id }),
      }));
    }),
    inputs: content.elements.flatMap(({ id: element, name, kind, inputs }) =>
      valuesOf(kinds.find(({ id }) => id === kind)?.inputs ?? {}, inputs).map(([field]) => ({
        label: wordsFor(kind, field).label,
        hint: name,
        icon: TextCursorInput,
        run: to({ element, field }),
      })),
    ),
  };
}
