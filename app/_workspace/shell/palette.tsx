import { Command as Primitive } from 'cmdk';
import { Search } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Dialog } from 'radix-ui';
import { useRef, useState, type ReactNode } from 'react';
import { useKeyDown } from '../../_lib/use-keys';
import { IconButton } from '../../_ui/button';
import { useCommands, type Command, type CommandGroup } from './use-commands';

const PER_GROUP = 12;
/** There are too many of these to list before anything is typed. */
const ON_SEARCH: readonly CommandGroup[] = ['checks', 'inputs'];

/** Each word after one space, so that a search finds the starts of words. */
const wordsOf = (text: string): string =>
  (text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).map((word) => ` ${word}`).join('');

/** 0 if it does not match. Better, the more the label is like the phrase. */
function fitOf({ label, hint = '' }: Command, phrase: string): number {
  const [own, whole] = [wordsOf(label), wordsOf(`${label} ${hint}`)];
  if (!phrase.split(/(?= )/).every((word) => whole.includes(word))) return 0;
  return 1 + Number(own.includes(phrase)) + Number(own.startsWith(phrase)) + Number(own === phrase);
}

function Commands({ focused, onChoose }: { focused: Element | null; onChoose: (command: Command) => void }): ReactNode {
  const t = useTranslations('palette');
  const [search, setSearch] = useState('');
  const phrase = wordsOf(search);
  const groups = (Object.entries(useCommands(focused)) as [CommandGroup, Command[]][])
    .filter(([group]) => phrase !== '' || !ON_SEARCH.includes(group))
    .map(([group, commands]) => {
      const ranked = commands
        .map((command) => ({ command, fit: fitOf(command, phrase) }))
        .filter(({ fit }) => fit > 0)
        .sort((a, b) => b.fit - a.fit);
      return { group, fit: ranked[0]?.fit ?? 0, found: ranked.slice(0, PER_GROUP).map(({ command }) => command) };
    })
    .filter(({ fit }) => fit > 0)
    .sort((a, b) => b.fit - a.fit);
  return (
    <Primitive label={t('title')} shouldFilter={false} vimBindings={false} loop>
      <div className="flex items-center gap-2 border-b px-3">
        <Search size={15} className="text-muted" />
        <Primitive.Input
          value={search}
          placeholder={t('hint')}
          className="h-11 flex-1 text-[15px] outline-none placeholder:text-muted"
          onValueChange={setSearch}
        />
      </div>
      {groups.length === 0 && <p className="p-6 text-center text-muted">{t('nothing')}</p>}
      <Primitive.List label={t('title')} className="max-h-[55dvh] scroll-py-8 overflow-y-auto p-1">
        {groups.map(({ group, found }) => (
          <Primitive.Group key={group} heading={<p className="caption px-2 pt-2 pb-0.5">{t(`groups.${group}`)}</p>}>
            {found.map((command, i) => (
              <Primitive.Item
                key={`${search}/${i}`}
                value={`${search}/${group}/${i}`}
                className="flex cursor-pointer items-center gap-2 rounded px-2 py-1.5 aria-selected:bg-accent-wash pointer-coarse:py-2.5"
                onSelect={() => onChoose(command)}
              >
                <command.icon size={14} className="shrink-0 text-muted" />
                <span className="truncate">{command.label}</span>
                <span className="ml-auto max-w-1/2 shrink-0 truncate text-xs text-muted">{command.hint}</span>
              </Primitive.Item>
            ))}
          </Primitive.Group>
        ))}
      </Primitive.List>
    </Primitive>
  );
}

export function Palette(): ReactNode {
  const t = useTranslations('palette');
  const [opened, setOpened] = useState(false);
  const chosen = useRef<Command>(undefined);
  const [focused, setFocused] = useState<Element | null>(null);
  const toggle = (): void => {
    if (!opened) setFocused(document.activeElement);
    setOpened(!opened);
  };
  useKeyDown((event) => {
    if (event.key.toLowerCase() !== 'k' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    if (opened || !document.querySelector('[role=dialog]')) toggle();
  });
  return (
    <Dialog.Root open={opened} onOpenChange={toggle}>
      <IconButton icon={Search} label={t('open')} onClick={toggle} />
      <Dialog.Portal>
        <Dialog.Overlay className="fixed inset-0 z-40 grid items-start justify-items-center bg-ink/35 p-4 pt-[12vh]">
          <Dialog.Content
            aria-describedby={undefined}
            className="w-full max-w-xl min-w-0 rounded-lg bg-white shadow-2xl"
            // A command runs once the focus is back where it was, so that it can move it on.
            onCloseAutoFocus={(event) => {
              event.preventDefault();
              if (focused instanceof HTMLElement) focused.focus();
              chosen.current?.run();
              chosen.current = undefined;
            }}
          >
            <Dialog.Title className="sr-only">{t('title')}</Dialog.Title>
            <Commands
              focused={focused}
              onChoose={(command) => {
                chosen.current = command;
                toggle();
              }}
            />
          </Dialog.Content>
        </Dialog.Overlay>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
