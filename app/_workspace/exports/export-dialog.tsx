import { useMutation } from '@tanstack/react-query';
import { useLocale, useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { formats, isReport, type Format } from '@bentang/documents/formats';
import { languageOptions } from '../../_account/language-options';
import { useApi } from '../../_lib/api';
import { Button } from '../../_ui/button';
import { Dialog, DialogActions } from '../../_ui/dialog';
import { ErrorNotice, Notice } from '../../_ui/notice';
import { Segmented } from '../../_ui/segmented';
import { Select } from '../../_ui/select';
import { useWorkspace } from '../context';
import { useLiveStatus } from '../live/use-live-document';
import { ExportProgress } from './export-progress';

function Row({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <div className="grid grid-cols-[6rem_1fr] items-center justify-items-start">
      <span aria-hidden className="font-medium">
        {label}
      </span>
      {children}
    </div>
  );
}

export function ExportDialog({ onClose }: { onClose: () => void }): ReactNode {
  const t = useTranslations('documents');
  const claims = useTranslations('claims');
  const { project, version, content, place, live } = useWorkspace();
  const { saved } = useLiveStatus(live);
  const start = useMutation(useApi().exports.start.mutationOptions());
  const [format, setFormat] = useState<Format>('pdf');
  const [language, setLanguage] = useState(useLocale());
  const [depth, setDepth] = useState<'full' | 'summary'>('full');
  const [extent, setExtent] = useState<'all' | 'chosen'>('all');
  const [annex, setAnnex] = useState(place.view === 'claims');
  const [picked, setPicked] = useState(place.element ? [place.element] : []);

  const elements =
    format !== 'ifc' && extent === 'chosen'
      ? content.elements.map(({ id }) => id).filter((id) => picked.includes(id))
      : undefined;
  const isBehind = !version && !saved;
  const about = version?.revision
    ? t('ofRevision', { revision: version.revision })
    : version
      ? t('ofVersion', { number: version.number })
      : t('ofLive');
  const make = (): void =>
    start.mutate({
      projectId: project.id,
      version: version?.number,
      format,
      language,
      elements,
      summary: isReport(format) && depth === 'summary',
      claims: isReport(format) && annex,
    });

  return (
    <Dialog title={t('title')} description={about} onClose={onClose}>
      <div className="grid grid-cols-1 gap-3">
        <Row label={t('format')}>
          <Select
            label={t('format')}
            value={format}
            options={formats.map((value) => ({ value, label: t(`formats.${value}`) }))}
            onChange={setFormat}
          />
        </Row>
        <Row label={t('language')}>
          <Segmented label={t('language')} value={language} options={languageOptions} onChange={setLanguage} />
        </Row>
        {isReport(format) && (
          <Row label={t('depth')}>
            <Segmented
              label={t('depth')}
              value={depth}
              options={(['full', 'summary'] as const).map((value) => ({ value, label: t(value) }))}
              onChange={setDepth}
            />
          </Row>
        )}
        {isReport(format) && (
          <Row label={claims('annex')}>
            <label className="flex items-center gap-2">
              <input type="checkbox" checked={annex} onChange={({ target }) => setAnnex(target.checked)} />
              {claims('withAnnex')}
            </label>
          </Row>
        )}
        {format !== 'ifc' && (
          <Row label={t('elements')}>
            <Segmented
              label={t('elements')}
              value={extent}
              options={(['all', 'chosen'] as const).map((value) => ({ value, label: t(value) }))}
              onChange={setExtent}
            />
          </Row>
        )}
        {elements && (
          <div className="max-h-56 overflow-y-auto rounded-md border px-3 py-1.5">
            {content.elements.map(({ id, name }) => (
              <label key={id} className="flex items-center gap-2 py-0.5">
                <input
                  type="checkbox"
                  checked={picked.includes(id)}
                  onChange={({ target }) =>
                    setPicked(target.checked ? [...picked, id] : picked.filter((each) => each !== id))
                  }
                />
                <span className="truncate">{name}</span>
              </label>
            ))}
          </div>
        )}
        {isBehind && <Notice tone="warn">{t('unsaved')}</Notice>}
        <ErrorNotice error={start.error} />
        {start.data && <ExportProgress key={start.data.id} projectId={project.id} id={start.data.id} />}
        <DialogActions>
          <Button tone="primary" disabled={isBehind || start.isPending || elements?.length === 0} onClick={make}>
            {t('make')}
          </Button>
        </DialogActions>
      </div>
    </Dialog>
  );
}
