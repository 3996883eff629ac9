import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { nameOf } from '@bentang/project/document';
import type { ElementSummary } from '@bentang/project/result';
import { Notice } from '../../_ui/notice';
import { useWorkspace } from '../context';
import { PlaceLink } from '../navigation';

/** Why an element has no result, with a way to what must be mended. */
export function Problems({ summary: { id, status, problems, blockedBy } }: { summary: ElementSummary }): ReactNode {
  const t = useTranslations('problems');
  const language = useLocale();
  const { content } = useWorkspace();
  const lines =
    status === 'blocked'
      ? blockedBy.map((element) => ({ to: { element }, text: nameOf(content, element) }))
      : problems.map(({ element = id, path, message }) => ({
          to: { element, field: path || undefined },
          text: message[language],
        }));
  return (
    <Notice tone={status === 'blocked' ? 'warn' : 'fail'}>
      <p className="font-medium">{t(status === 'blocked' ? 'blocked' : 'invalid', { name: nameOf(content, id) })}</p>
      <ul className="mt-1 grid gap-1">
        {lines.map(({ to, text }, i) => (
          <li key={i}>
            <PlaceLink to={to} className="underline decoration-current/30 underline-offset-2 hover:decoration-current">
              {text}
            </PlaceLink>
          </li>
        ))}
      </ul>
    </Notice>
  );
}
