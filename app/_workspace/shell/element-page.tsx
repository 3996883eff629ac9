import { useEffect, useState, type ReactNode } from 'react';
import type { ProjectElement } from '@bentang/project/document';
import type { ElementResult } from '@bentang/project/result';
import { useLast } from '../../_lib/use-last';
import { classes } from '../../_ui/classes';
import { ResultsPane } from '../checks/results-pane';
import { useWorkspace } from '../context';
import { FiguresPane } from '../figures/figures-pane';
import { InputsPane } from '../form/inputs-pane';
import { useElementResult } from '../live/use-results';

/** Where the panes go. On a narrow screen they are stacked. */
const layouts = {
  full: classes(
    "lg:grid-cols-[21rem_1fr] lg:grid-rows-[3fr_2fr] lg:[grid-template-areas:'inputs_results''figures_results']",
    "xl:grid-cols-[20rem_minmax(17rem,3fr)_5fr] xl:grid-rows-1 xl:[grid-template-areas:'inputs_figures_results']",
    '2xl:grid-cols-[23rem_3fr_5fr]',
  ),
  drawn:
    "lg:grid-cols-[24rem_1fr] lg:grid-rows-[fit-content(45%)_1fr] lg:[grid-template-areas:'inputs_figures''inputs_results']",
  modelled: "lg:grid-cols-[2fr_3fr] lg:grid-rows-[7fr_3fr] lg:[grid-template-areas:'inputs_figures''inputs_results']",
  plain: "lg:grid-cols-2 lg:grid-rows-1 lg:[grid-template-areas:'inputs_results']",
};

function layoutOf(result: ElementResult | undefined): keyof typeof layouts {
  if (result?.scene) return result.checks.length === 0 ? 'modelled' : 'full';
  if (result && result.drawings.length + result.plots.length === 0) return 'plain';
  return result?.checks.length === 0 ? 'drawn' : 'full';
}

export function ElementPage({ element }: { element: ProjectElement }): ReactNode {
  const { project, overview, current, live, place } = useWorkspace();
  const summary = overview?.elements.find(({ id }) => id === element.id);
  const latest = useElementResult(project.id, summary).data;
  // Earlier results stay on screen, dimmed, so that the page does not jump at every edit.
  const result = useLast(latest?.status === 'ok' ? latest : undefined);
  const fresh = current && result !== undefined && result === latest;

  // Inputs without a result may still have a scene, in which their fault can be seen.
  const sketched = useLast(latest?.scene ? latest : undefined);
  const pictured = sketched && sketched.status !== 'ok' ? sketched : result;

  const [focused, setFocused] = useState<string>();
  const onLive = place.version === undefined;
  useEffect(() => {
    live.moveTo(onLive ? { element: element.id, field: focused } : {});
    return () => live.moveTo({});
  }, [live, onLive, element.id, focused]);

  const layout = layoutOf(result ?? pictured);
  return (
    <div
      className={classes(
        'grid min-h-0 flex-1 grid-cols-1 gap-px bg-line *:min-h-0 *:min-w-0 *:bg-white',
        layouts[layout],
      )}
    >
      <InputsPane element={element} onFocus={setFocused} />
      {layout !== 'plain' && <FiguresPane result={pictured} fresh={current && pictured === latest} focused={focused} />}
      <ResultsPane summary={summary} result={result} fresh={fresh} />
    </div>
  );
}
