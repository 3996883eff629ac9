import { Unlink } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ComponentType, ReactNode } from 'react';
import { classes } from '../../_ui/classes';
import { Empty } from '../../_ui/page';
import { PageTitle } from '../../_ui/page-title';
import { Toast } from '../../_ui/toast';
import { AlternativesPage } from '../alternatives/alternatives-page';
import { AuditPage } from '../audit/audit-page';
import { ClaimsPage } from '../claims/claims-page';
import { useWorkspace } from '../context';
import { ModelPage } from '../model/model-page';
import { PlaceLink } from '../navigation';
import { ProjectOverview } from '../overview/project-overview';
import type { View } from '../place';
import { QuantitiesPage } from '../quantities/quantities-page';
import { ReleasePage } from '../review/release-page';
import { ReviewPage } from '../review/review-page';
import { ThreadsPage } from '../threads/threads-page';
import { VersionsPage } from '../versions/versions-page';
import { Banner } from './banner';
import { Dialogs } from './dialogs';
import { ElementPage } from './element-page';
import { ElementTree } from './element-tree';
import { Header } from './header';
import { Overwrites } from './overwrites';

const pages: Record<View, ComponentType> = {
  model: ModelPage,
  quantities: QuantitiesPage,
  alternatives: AlternativesPage,
  claims: ClaimsPage,
  review: ReviewPage,
  threads: ThreadsPage,
  versions: VersionsPage,
  release: ReleasePage,
  audit: AuditPage,
};

export function Frame(): ReactNode {
  const t = useTranslations();
  const { project, place, content } = useWorkspace();
  const element = place.view ? undefined : content.elements.find(({ id }) => id === place.element);
  const ProjectPage = place.view ? pages[place.view] : place.element === undefined && ProjectOverview;
  const title = place.view ? t(`views.${place.view}`) : element?.name;
  return (
    <Dialogs>
      <div className={classes('flex flex-col', element ? 'min-h-dvh lg:h-dvh' : 'h-dvh')}>
        <PageTitle parts={[title, project.name]} />
        <Header title={title} />
        <div className="flex min-h-0 flex-1 max-lg:flex-col">
          <ElementTree />
          <main className="flex min-h-0 min-w-0 flex-1 flex-col">
            <Banner />
            {element && <ElementPage key={element.id} element={element} />}
            {ProjectPage && <ProjectPage />}
            {!element && !ProjectPage && (
              <Empty icon={Unlink}>
                {t('workspace.noElement')}
                <PlaceLink to={{}} className="link">
                  {t('workspace.overview')}
                </PlaceLink>
              </Empty>
            )}
          </main>
        </div>
        <div className="pointer-events-none fixed inset-x-4 bottom-4 z-50 mx-auto grid max-w-xl justify-items-center gap-2">
          <Overwrites />
          <Toast />
        </div>
      </div>
    </Dialogs>
  );
}
