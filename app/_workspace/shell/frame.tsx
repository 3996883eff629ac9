import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { PageTitle } from '../../_ui/page-title';
import { useWorkspace } from '../context';
import { PlaceLink } from '../navigation';
import { ProjectSummary } from '../summary/project-summary';
import { Banner } from './banner';
import { ElementPage } from './element-page';
import { ElementTree } from './element-tree';
import { Header } from './header';

export function Frame(): ReactNode {
  const t = useTranslations('workspace');
  const { project, place, content } = useWorkspace();
  const element = content.elements.find(({ id }) => id === place.element);
  return (
    <div className="flex min-h-dvh flex-col lg:h-dvh">
      <PageTitle parts={[element?.name, project.name]} />
      <Header element={element} />
      <div className="flex min-h-0 flex-1 max-lg:flex-col">
        <ElementTree />
        <main className="flex min-w-0 flex-1 flex-col">
          <Banner />
          {element && <ElementPage key={element.id} element={element} />}
          {place.element === undefined && <ProjectSummary />}
          {place.element !== undefined && !element && (
            <p className="m-auto p-10 text-muted">
              {t('noElement')}{' '}
              <PlaceLink to={{}} className="link">
                {t('summary')}
              </PlaceLink>
            </p>
          )}
        </main>
      </div>
    </div>
  );
}
