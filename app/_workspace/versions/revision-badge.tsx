import { Stamp } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge } from '../../_ui/badge';

export function RevisionBadge({ revision }: { revision: string | null }): ReactNode {
  const t = useTranslations('release');
  return (
    revision && (
      <Badge tone="pass" icon={Stamp}>
        {t('revision', { revision })}
      </Badge>
    )
  );
}
