import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Scene } from '@bentang/elements';
import { formatNumber } from '@bentang/sheet';
import { usePreferences } from '../../_i18n/provider';
import { bandOf, BANDS } from './ratios';

interface LegendProps {
  readonly topics: Scene['topics'];
  readonly topic: string;
  readonly ratios: readonly (number | undefined)[];
  readonly onTopic: (topic: string) => void;
}

/** What the colours mean, with the number of members in each. */
export function Legend({ topics = [], topic, ratios, onTopic }: LegendProps): ReactNode {
  const t = useTranslations('scene');
  const { language, mark } = usePreferences();
  return (
    <div className="flex shrink-0 flex-wrap items-center gap-x-3 gap-y-0.5 px-3 pt-1.5 text-xs">
      <select
        aria-label={t('colourBy')}
        className="control w-40!"
        value={topic}
        onChange={({ target }) => onTopic(target.value)}
      >
        <option value="">{t('worst')}</option>
        {topics.map(({ id, title }) => (
          <option key={id} value={id}>
            {t('ratioOf', { topic: title[language] })}
          </option>
        ))}
      </select>
      <ul aria-label={t('legend')} className="flex flex-wrap items-center gap-x-2.5 tabular-nums">
        {BANDS.map((band) => {
          const count = ratios.filter((ratio) => ratio !== undefined && bandOf(ratio) === band).length;
          const fails = band.upTo === Infinity;
          return (
            <li key={band.colour} title={t('inBand', { count })} className="flex items-center gap-1">
              <span className={fails ? 'h-1.5 w-3' : 'h-0.75 w-3'} style={{ background: band.colour }} />
              {fails ? t('fails', { count }) : `≤ ${formatNumber(band.upTo, mark)}`}
            </li>
          );
        })}
      </ul>
    </div>
  );
}
