import { useMutation } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useApi } from '../../_lib/api';
import { Notice, useErrorText } from '../../_ui/notice';
import { useWorkspace, type VersionListing } from '../context';
import { useHref, visit } from '../navigation';

export function EngineNotice({ version: { number, engine } }: { version: VersionListing }): ReactNode {
  const t = useTranslations('versions');
  const { project, mayEdit } = useWorkspace();
  const [href, errorText] = [useHref(), useErrorText()];
  const recalculate = useMutation(
    useApi().versions.recalculate.mutationOptions({
      onSuccess: (made) => visit(href({ view: 'versions', version: made.number, from: number })),
    }),
  );
  if (engine === project.engine) return null;
  const message = t('recalculatedMessage', { number, engine: project.engine });
  return (
    <Notice tone="warn" banner>
      {t('otherEngine', { engine, present: project.engine })}{' '}
      {mayEdit ? (
        <button
          type="button"
          className="link font-medium"
          disabled={recalculate.isPending}
          onClick={() => recalculate.mutate({ projectId: project.id, version: number, message })}
        >
          {t('recalculate')}
        </button>
      ) : (
        t('designerRecalculates')
      )}
      {recalculate.error && <p className="text-fail">{errorText(recalculate.error)}</p>}
    </Notice>
  );
}
