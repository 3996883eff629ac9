import { CircleCheck, CircleDashed, CircleX, LoaderCircle, TriangleAlert } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Tally } from '@bentang/project';
import { Badge } from '../_ui/badge';

/** It says that all pass only when every element has a result and every check was made. Null while calculating. */
export function TallyBadge({ tally }: { tally: Tally | null }): ReactNode {
  const t = useTranslations('tally');
  if (!tally)
    return (
      <Badge tone="muted" icon={LoaderCircle}>
        {t('calculating')}
      </Badge>
    );
  const { checks, failing, notChecked, withoutResult } = tally;
  if (failing + notChecked + withoutResult === 0) {
    return (
      <Badge tone={checks > 0 ? 'pass' : 'muted'} icon={checks > 0 ? CircleCheck : CircleDashed}>
        {t('noneFails', { count: checks })}
      </Badge>
    );
  }
  return (
    <span className="inline-flex flex-wrap gap-x-3">
      {failing > 0 && (
        <Badge tone="fail" icon={CircleX}>
          {t('failing', { count: failing, total: checks })}
        </Badge>
      )}
      {notChecked > 0 && (
        <Badge tone="warn" icon={TriangleAlert}>
          {t('notChecked', { count: notChecked })}
        </Badge>
      )}
      {withoutResult > 0 && (
        <Badge tone="warn" icon={TriangleAlert}>
          {t('withoutResult', { count: withoutResult })}
        </Badge>
      )}
    </span>
  );
}
