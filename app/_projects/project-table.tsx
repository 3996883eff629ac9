import { CloudOff } from 'lucide-react';
import { useTranslations } from 'next-intl';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { may } from '@/server/projects/roles';
import type { Outputs } from '../_lib/api';
import { Badge } from '../_ui/badge';
import { Time } from '../_ui/time';
import { hasUnsentEdits } from '../_workspace/live/local-copy';
import { hrefOf } from '../_workspace/place';
import { TallyBadge } from './tally-badge';

export function ProjectTable({
  projects,
  userId,
}: {
  projects: Outputs['projects']['list'];
  userId: string;
}): ReactNode {
  const t = useTranslations();
  return (
    <table className="w-full text-left [&_td]:px-3 [&_td]:py-3 [&_th]:px-3 [&_th]:py-2">
      <thead className="caption border-b">
        <tr>
          <th>{t('projects.project')}</th>
          <th>{t('projects.checks')}</th>
          <th className="max-sm:hidden">{t('projects.version')}</th>
          <th className="max-sm:hidden">{t('projects.role')}</th>
          <th className="max-md:hidden">{t('projects.edited')}</th>
        </tr>
      </thead>
      <tbody>
        {projects.map(({ id, name, role, tally, latestVersion, latestRevision, editedAt }) => (
          <tr key={id} className="relative border-b hover:bg-wash">
            <td className="font-medium wrap-anywhere">
              <Link
                // A reviewer's work is on the latest version.
                href={hrefOf(id, { version: may({ role }, 'decide') ? (latestVersion ?? undefined) : undefined })}
                prefetch={false}
                className="mr-2 after:absolute after:inset-0"
              >
                {name}
              </Link>
              {hasUnsentEdits(userId, id) && (
                <Badge tone="warn" icon={CloudOff}>
                  {t('projects.unsent')}
                </Badge>
              )}
            </td>
            <td>
              <TallyBadge tally={tally} />
            </td>
            <td className="text-muted max-sm:hidden">
              {latestVersion ? `v${latestVersion}` : '–'}
              {latestRevision && `, ${t('projects.lastReleased', { revision: latestRevision })}`}
            </td>
            <td className="text-muted max-sm:hidden">{t(`roles.${role}`)}</td>
            <td className="text-muted max-md:hidden">
              <Time at={editedAt} />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
