import { LoaderCircle } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useSyncExternalStore, type ReactNode } from 'react';
import { Badge } from '../../_ui/badge';
import { Progress } from '../../_ui/progress';
import { useWorkspace } from '../context';

/** How far a long calculation has come. A quick one shows nothing. */
export function CalculationProgress(): ReactNode {
  const t = useTranslations('checks');
  const { live, content } = useWorkspace();
  const progress = useSyncExternalStore(live.subscribe, () => live.progress);
  const name = content.elements.find(({ id }) => id === progress?.element)?.name;
  if (!progress || name === undefined) return null;
  const { done, total } = progress;
  return (
    <Progress label={t('progress', { name, place: done + 1, total })} total={total} parts={[[done, 'bg-accent']]} />
  );
}

/** Floats over results that are behind their inputs. */
export function Calculating(): ReactNode {
  const t = useTranslations('checks');
  return (
    <div
      role="status"
      className="pointer-events-none absolute top-12 left-1/2 z-20 grid w-max max-w-[90%] -translate-x-1/2 gap-1 rounded-2xl border bg-white px-3 py-1 shadow-md transition delay-200 starting:opacity-0"
    >
      <Badge tone="warn" icon={LoaderCircle}>
        {t('stale')}
      </Badge>
      <CalculationProgress />
    </div>
  );
}
