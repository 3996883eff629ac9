import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Omission } from '@bentang/documents/model';
import { nameOf } from '@bentang/project/document';
import { Notice } from '../../_ui/notice';
import { useWorkspace } from '../context';
import { PlaceLink } from '../navigation';

export function Omitted({ omitted, banner }: { omitted: readonly Omission[]; banner?: boolean }): ReactNode {
  const t = useTranslations('model');
  const language = useLocale();
  const { content } = useWorkspace();
  return [...new Set(omitted.map(({ cause }) => cause))].map((cause) => {
    const alike = omitted.filter((each) => each.cause === cause);
    return (
      <Notice key={cause} tone="warn" banner={banner}>
        {t('omitted')}{' '}
        {alike.map(({ element }, i) => (
          <span key={element}>
            {i > 0 && ', '}
            <PlaceLink to={{ element }} className="underline">
              {nameOf(content, element)}
            </PlaceLink>
          </span>
        ))}
        . {alike[0]?.reason[language]}
      </Notice>
    );
  });
}
