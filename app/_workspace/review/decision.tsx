import { useMutation } from '@tanstack/react-query';
import { Undo2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { may } from '@/server/projects/roles';
import { useApi, type Outputs } from '../../_lib/api';
import { Button } from '../../_ui/button';
import { classes } from '../../_ui/classes';
import { ErrorNotice } from '../../_ui/notice';
import { Time } from '../../_ui/time';
import { useWorkspace } from '../context';
import { Remark } from '../threads/remark';

export type DecisionRecord = Outputs['review']['decisions'][number];

const edges = {
  approved: 'border-pass',
  'signed-off': 'border-pass',
  accepted: 'border-warn',
  'changes-requested': 'border-fail',
};

interface DecisionProps {
  readonly decision: DecisionRecord;
  /** It has not been withdrawn, and its maker has not decided again. */
  readonly stands: boolean;
  /** It was on another form of the check. */
  readonly isPast?: boolean;
}

export function Decision({ decision, stands, isPast }: DecisionProps): ReactNode {
  const t = useTranslations('review');
  const { project, user, members } = useWorkspace();
  const withdraw = useMutation(useApi().review.withdraw.mutationOptions());
  const { id, kind, userId, author, version, note, createdAt, withdrawnBy, withdrawnAt } = decision;
  const isOrphaned =
    kind === 'changes-requested' &&
    !may(
      members.find((member) => member.id === userId),
      'decide',
    );
  const mayWithdraw = userId === user.id ? may(project, 'comment') : isOrphaned && may(project, 'decide');
  return (
    <div
      className={classes(
        'grid grid-cols-1 border-l-2 pl-2.5',
        stands && !isPast ? edges[kind] : 'border-edge text-muted',
      )}
    >
      <div className="flex items-start gap-2">
        <Remark author={author} did={t(`did.${kind}`)} version={version} at={createdAt} body={note} />
        {stands && mayWithdraw && (
          <Button
            tone="quiet"
            icon={Undo2}
            className="-my-1.5"
            disabled={withdraw.isPending}
            onClick={() => withdraw.mutate({ projectId: project.id, decisionId: id })}
          >
            {t('withdraw')}
          </Button>
        )}
      </div>
      {withdrawnAt && (
        <p className="text-xs font-medium">
          {t('withdrawnBy', { name: withdrawnBy ?? '' })} · <Time at={withdrawnAt} />
        </p>
      )}
      <ErrorNotice error={withdraw.error} />
    </div>
  );
}
