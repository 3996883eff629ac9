import {
  Box,
  Calculator,
  FileSearch,
  GitBranch,
  GitCommitHorizontal,
  ListChecks,
  MessagesSquare,
  ScrollText,
  Stamp,
  type LucideIcon,
} from 'lucide-react';
import { useWorkspace } from '../context';
import { views, type Place, type View } from '../place';

const icons: Record<View, LucideIcon> = {
  model: Box,
  quantities: Calculator,
  alternatives: GitBranch,
  claims: FileSearch,
  review: ListChecks,
  threads: MessagesSquare,
  versions: GitCommitHorizontal,
  release: Stamp,
  audit: ScrollText,
};

/** The pages about the whole project. Only a version can be released, so that page opens the latest. */
export function useViews(): { view: View; icon: LucideIcon; to: Place }[] {
  const { place, versions } = useWorkspace();
  return views.map((view) => ({
    view,
    icon: icons[view],
    to: { view, version: place.version ?? (view === 'release' ? versions[0]?.number : undefined) },
  }));
}
