import { Check, CircleX, CloudOff, Eye, LoaderCircle, Pencil } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge } from '../../_ui/badge';
import { useWorkspace } from '../context';
import { useLiveStatus } from '../live/use-live-document';

const looks = {
  refused: ['fail', CircleX],
  offlineUnsaved: ['fail', CloudOff],
  offlineKept: ['warn', CloudOff],
  offline: ['warn', CloudOff],
  saving: ['muted', LoaderCircle],
  typing: ['muted', Pencil],
  saved: ['muted', Check],
  readOnly: ['muted', Eye],
} as const;

function useSaveState(): keyof typeof looks {
  const { live, editable, typing } = useWorkspace();
  const { refused, online, saved, kept } = useLiveStatus(live);
  if (refused) return 'refused';
  if (!online) return saved ? 'offline' : kept ? 'offlineKept' : 'offlineUnsaved';
  if (!saved) return 'saving';
  if (typing) return 'typing';
  return editable ? 'saved' : 'readOnly';
}

export function SaveState(): ReactNode {
  const t = useTranslations('save');
  const state = useSaveState();
  const [tone, icon] = looks[state];
  return (
    <span role="status" aria-label={t('label')} className="flex min-w-16">
      <Badge tone={tone} icon={icon}>
        {t(state)}
      </Badge>
    </span>
  );
}
