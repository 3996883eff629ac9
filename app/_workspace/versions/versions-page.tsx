import { ArrowRight, GitCommitHorizontal, TriangleAlert } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge } from '../../_ui/badge';
import { classes } from '../../_ui/classes';
import { Empty, Page } from '../../_ui/page';
import { Select } from '../../_ui/select';
import { Time } from '../../_ui/time';
import { useWorkspace, type VersionListing } from '../context';
import { PlaceLink, useHref, visit } from '../navigation';
import { Comparison } from './comparison';
import { RevisionBadge } from './revision-badge';

const LIVE = 0;

/** Without a version, the live design. */
function Stop({ version }: { version?: VersionListing }): ReactNode {
  const t = useTranslations('versions');
  const { place, project } = useWorkspace();
  const isShown = place.version === version?.number;
  return (
    <li className="relative border-l pb-1 pl-3 last:border-transparent">
      <span
        className={classes(
          'absolute top-3 -left-1.25 size-2.25 rounded-full border',
          isShown ? 'border-accent bg-accent' : 'border-muted bg-white',
        )}
      />
      <PlaceLink
        to={{ view: 'versions', version: version?.number }}
        aria-current={isShown}
        className="grid grid-cols-1 rounded-md px-2 py-1.5 hover:bg-wash aria-[current=true]:bg-accent-wash"
      >
        <span className="flex flex-wrap items-center gap-x-2 font-medium">
          {version ? t('version', { number: version.number }) : t('live')}
          <RevisionBadge revision={version?.revision ?? null} />
          {version && version.engine !== project.engine && (
            <Badge tone="warn" icon={TriangleAlert}>
              {t('engine', { engine: version.engine })}
            </Badge>
          )}
        </span>
        {version && <span className="line-clamp-3 wrap-anywhere">{version.message}</span>}
        {version && (
          <span className="text-xs text-muted">
            {version.author}, <Time at={version.createdAt} />
          </span>
        )}
      </PlaceLink>
    </li>
  );
}

export function VersionsPage(): ReactNode {
  const t = useTranslations('versions');
  const { versions, place } = useWorkspace();
  const href = useHref();
  const from =
    place.from ?? versions.find(({ number }) => number < (place.version ?? Infinity))?.number ?? place.version;
  if (from === undefined) return <Empty icon={GitCommitHorizontal}>{t('noneYetAbout')}</Empty>;

  const options = versions.map(({ number }) => ({ value: number, label: t('version', { number }) }));
  return (
    <Page title={t('title')} about={t('about')} wide>
      <div className="grid grid-cols-1 gap-6 md:grid-cols-[16rem_minmax(0,1fr)]">
        <ol aria-label={t('timeline')} className="ml-1">
          <Stop />
          {versions.map((version) => (
            <Stop key={version.number} version={version} />
          ))}
        </ol>
        <div className="grid grid-cols-1 content-start gap-5">
          <div className="flex flex-wrap items-center gap-2">
            <span className="font-semibold">{t('compare')}</span>
            <Select
              label={t('from')}
              className="w-36"
              value={from}
              options={options}
              onChange={(chosen) => visit(href({ ...place, from: chosen }))}
            />
            <ArrowRight size={14} className="text-muted" />
            <Select
              label={t('to')}
              className="w-36"
              value={place.version ?? LIVE}
              options={[{ value: LIVE, label: t('live') }, ...options]}
              onChange={(chosen) => visit(href({ ...place, from, version: chosen === LIVE ? undefined : chosen }))}
            />
          </div>
          {from === place.version && versions.length === 1 ? (
            <Empty icon={GitCommitHorizontal}>{t('first')}</Empty>
          ) : (
            <Comparison from={from} />
          )}
        </div>
      </div>
    </Page>
  );
}
