import { X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Dialog as Primitive } from 'radix-ui';
import type { ReactNode } from 'react';
import { Button, IconButton } from './button';
import { classes } from './classes';

interface DialogProps {
  readonly title: string;
  readonly description?: string;
  readonly wide?: boolean;
  /** For something typed in it that Escape is meant for. */
  readonly keepOnEscape?: (target: EventTarget | null) => boolean;
  readonly onClose: () => void;
  readonly children: ReactNode;
}

/** Open for as long as it is rendered. A stray click outside does not close it, so typed text is not lost. */
export function Dialog({ title, description, wide, keepOnEscape, onClose, children }: DialogProps): ReactNode {
  const t = useTranslations('common');
  return (
    <Primitive.Root open onOpenChange={onClose}>
      <Primitive.Portal>
        <Primitive.Overlay className="fixed inset-0 z-40 grid items-start justify-items-center overflow-y-auto bg-ink/35 p-4 pt-[10vh]">
          <Primitive.Content
            className={classes(
              'relative w-full min-w-0 rounded-lg bg-white p-5 shadow-2xl',
              wide ? 'max-w-5xl' : 'max-w-lg',
            )}
            onInteractOutside={(event) => !wide && event.preventDefault()}
            onEscapeKeyDown={(event) => keepOnEscape?.(event.target) && event.preventDefault()}
            {...(!description && { 'aria-describedby': undefined })}
          >
            <Primitive.Title className="pr-8 text-base font-semibold wrap-anywhere">{title}</Primitive.Title>
            {description && <Primitive.Description className="mt-1 text-muted">{description}</Primitive.Description>}
            <div className="mt-4">{children}</div>
            <IconButton icon={X} label={t('close')} className="absolute top-4 right-4" onClick={onClose} />
          </Primitive.Content>
        </Primitive.Overlay>
      </Primitive.Portal>
    </Primitive.Root>
  );
}

export function DialogActions({ children }: { children: ReactNode }): ReactNode {
  const t = useTranslations('common');
  return (
    <div className="flex justify-end gap-2 pt-1">
      <Primitive.Close asChild>
        <Button>{t('cancel')}</Button>
      </Primitive.Close>
      {children}
    </div>
  );
}
