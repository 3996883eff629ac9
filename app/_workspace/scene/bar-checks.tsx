import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Scene } from '@bentang/elements';
import { Ratio } from '../checks/ratio';
import { useWorkspace } from '../context';
import { PlaceLink } from '../navigation';
import type { BarCheck } from './ratios';

interface BarChecksProps {
  readonly element: string;
  readonly topics: Scene['topics'];
  readonly checks: readonly BarCheck[];
  /** The bar's place among the cases of each check, from 0. */
  readonly index: number;
  readonly onOpen: () => void;
}

/** Each check of the picked member, as a link to that member's working. */
export function BarChecks({ element, topics, checks, index, onOpen }: BarChecksProps): ReactNode {
  const t = useTranslations('scene');
  const language = useLocale();
  const { place } = useWorkspace();
  return (
    <ul
      aria-label={t('checks')}
      className="-mx-1.5 grid grid-cols-[repeat(auto-fill,minmax(15rem,1fr))] gap-x-1"
      onClick={onOpen}
    >
      {checks
        .filter(({ verdict }) => verdict !== 'not-applicable')
        .map(({ check, topic, verdict, ratio }) => (
          <li key={check.id}>
            <PlaceLink
              to={{ element, check: check.id, case: index + 1 }}
              aria-current={place.check === check.id && place.case === index + 1}
              className="flex items-center gap-2 rounded px-1.5 py-0.5 hover:bg-wash aria-[current=true]:bg-accent-wash"
            >
              <span className="flex-1 truncate first-letter:uppercase">
                {(topics?.find(({ id }) => id === topic)?.title ?? check.title)[language]}
              </span>
              <Ratio verdict={verdict} ratio={ratio} />
            </PlaceLink>
          </li>
        ))}
    </ul>
  );
}
