import { Calculator, Plus, Tags } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import { useMemo, useState, type ReactNode } from 'react';
import { quantitiesOf } from '@bentang/documents/quantities';
import { MAX_ELEMENTS } from '@bentang/project/document';
import { Button } from '../../_ui/button';
import { Notice } from '../../_ui/notice';
import { Empty, Page, Part, Pending } from '../../_ui/page';
import { Segmented } from '../../_ui/segmented';
import { Stale } from '../../_ui/stale';
import { useWorkspace } from '../context';
import { Omitted } from '../model/omitted';
import { useShapes } from '../model/use-shapes';
import { useHref, visit } from '../navigation';
import { addLinked } from '../shell/add-linked';
import { Bill, Schedule } from './tables';

const TABS = ['bill', 'elements', 'bars'] as const;
const PRICES = 'unit-prices';

function PricesButton(): ReactNode {
  const t = useTranslations('quantities');
  const language = useLocale();
  const { content, kinds, doc, editable } = useWorkspace();
  const href = useHref();
  const open = (element: string): void => visit(href({ element }));
  const [prices, kind] = [content.elements.find((each) => each.kind === PRICES), kinds.find(({ id }) => id === PRICES)];
  if (prices)
    return (
      <Button icon={Tags} onClick={() => open(prices.id)}>
        {t('editPrices')}
      </Button>
    );
  return (
    editable &&
    kind &&
    content.elements.length < MAX_ELEMENTS && (
      <Button icon={Plus} onClick={() => open(addLinked(doc, kind, kinds, language))}>
        {t('addPrices')}
      </Button>
    )
  );
}

export function QuantitiesPage(): ReactNode {
  const t = useTranslations();
  const language = useLocale();
  const { content } = useWorkspace();
  const [shapes, query, isStale] = useShapes();
  const [tab, setTab] = useState<(typeof TABS)[number]>('bill');
  const quantities = useMemo(() => shapes && quantitiesOf(content, shapes.described), [content, shapes]);
  if (!quantities || query.error) return <Pending query={query} />;
  const { rows, cost, omitted } = quantities;
  const noted = quantities.elements.filter(({ notes }) => notes.length > 0);
  const actions = (
    <>
      <Segmented
        label={t('quantities.show')}
        value={tab}
        options={TABS.map((value) => ({ value, label: t(`quantities.tabs.${value}`) }))}
        onChange={setTab}
      />
      <PricesButton />
    </>
  );
  return (
    <Page
      title={t('views.quantities')}
      about={t(tab === 'bars' ? 'quantities.aboutBars' : 'quantities.about')}
      actions={actions}
      wide
    >
      <Stale when={isStale} className="grid grid-cols-1 gap-3">
        <Omitted omitted={omitted} />
        {cost && tab !== 'bars' && cost.unpriced > 0 && (
          <Notice tone="warn">{t('quantities.unpriced', { count: cost.unpriced })}</Notice>
        )}
        {cost && tab !== 'bars' && cost.unused.length > 0 && (
          <Notice tone="info">
            {t('quantities.unused', {
              prices: cost.unused.map(({ name, grade }) => `${name[language]} ${grade}`).join('; '),
            })}
          </Notice>
        )}
        {rows.length === 0 ? (
          <Empty icon={Calculator}>{t('model.empty')}</Empty>
        ) : tab === 'bars' ? (
          <Schedule quantities={quantities} />
        ) : (
          <Bill quantities={quantities} isByElement={tab === 'elements'} />
        )}
      </Stale>
      {tab === 'bill' && noted.length > 0 && (
        <Part title={t('quantities.notes')}>
          <ul className="grid gap-1 text-muted">
            {noted.map(({ id, name, notes }) => (
              <li key={id}>
                <span className="font-medium text-ink">{name}.</span> {notes.map((note) => note[language]).join(' ')}
              </li>
            ))}
          </ul>
        </Part>
      )}
    </Page>
  );
}
