import { ChevronDown, GitCommitHorizontal, Lock } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '../../_ui/button';
import { Menu, MenuChoices } from '../../_ui/menu';
import { Time } from '../../_ui/time';
import { useWorkspace } from '../context';
import { useHref, visit } from '../navigation';

function useLabel(): string {
  const t = useTranslations('versions');
  const { place, versions, overview } = useWorkspace();
  const [latest] = versions;
  if (place.version) return t('version', { number: place.version });
  if (!latest) return t('noneYet');
  return overview
    ? t('editsSince', { number: latest.number, count: Math.max(0, overview.seq - latest.seq) })
    : t('live');
}

export function VersionMenu(): ReactNode {
  const t = useTranslations('versions');
  const { place, versions } = useWorkspace();
  const href = useHref();
  const label = useLabel();
  const options = versions.map(({ number, message, author, createdAt }) => ({
    value: number,
    label: (
      <>
        <p className="truncate">
          <span className="font-medium">v{number}</span> {message}
        </p>
        <p className="text-xs text-muted">
          {author}, <Time at={createdAt} />
        </p>
      </>
    ),
  }));
  return (
    <Menu
      trigger={
        <Button tone="quiet" icon={place.version ? Lock : GitCommitHorizontal}>
          {label}
          <ChevronDown size={13} />
        </Button>
      }
    >
      <MenuChoices<number | undefined>
        label={t('title')}
        value={place.version}
        options={[{ value: undefined, label: t('live') }, ...options]}
        onChange={(version) => visit(href({ ...place, version }))}
      />
    </Menu>
  );
}
