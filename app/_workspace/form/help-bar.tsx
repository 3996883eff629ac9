import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { formatNumber, formatQuantity, symbolLatex } from '@bentang/sheet';
import { usePreferences } from '../../_i18n/provider';
import { Tex } from '../working/tex';
import type { LeafField } from './form-context';

/** Help has a place of its own, so that the fields do not move when the focus does. */
export function HelpBar({
  field,
  otherwise,
}: {
  field: LeafField | undefined;
  otherwise: string | undefined;
}): ReactNode {
  const t = useTranslations('form');
  const { language, mark } = usePreferences();
  return (
    <div className="bottom-0 min-h-20 shrink-0 border-t bg-wash px-3 py-2 text-xs text-muted max-lg:sticky">
      {field && (
        <p className="text-ink">
          <span className="font-semibold">{field.label[language]}</span>{' '}
          {field.type === 'number' && (
            <>
              <Tex latex={symbolLatex(field.symbol)} />
              {', '}
              {t('range', { min: formatNumber(field.min, mark), max: formatQuantity(field.max, field.unit, mark) })}
            </>
          )}
        </p>
      )}
      <p>{field ? (field.help?.[language] ?? (field.type === 'number' && t('numberHint'))) : otherwise}</p>
    </div>
  );
}
