import { Maximize2 } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import { memo, useCallback, useState, type ReactNode } from 'react';
import type { Drawing, Plot } from '@bentang/elements';
import type { ElementResult } from '@bentang/project/result';
import { IconButton } from '../../_ui/button';
import { Dialog } from '../../_ui/dialog';
import { Stale } from '../../_ui/stale';
import { SceneView } from '../scene/scene-view';
import { PaneHeader } from '../shell/pane';
import { DrawingView } from './drawing-view';
import { PlotView } from './plot-view';

/** An enlarged figure is laid out at this width and then magnified, lettering and all. */
const ENLARGED_WIDTH = 760;

function useWidth(): [width: number, ref: (node: HTMLDivElement) => () => void] {
  const [width, setWidth] = useState(0);
  const ref = useCallback((node: HTMLDivElement) => {
    const observer = new ResizeObserver(() => setWidth(node.clientWidth));
    observer.observe(node);
    return () => observer.disconnect();
  }, []);
  return [width, ref];
}

const FigureView = memo(function FigureView({
  figure,
  width,
  height,
  focused,
}: {
  figure: Drawing | Plot;
  width: number;
  height: number;
  focused?: string;
}): ReactNode {
  if ('shapes' in figure) return <DrawingView drawing={figure} width={width} maxHeight={height} focused={focused} />;
  return <PlotView plot={figure} width={width} height={0.48 * height} />;
});

interface FiguresPaneProps {
  readonly result: ElementResult | undefined;
  readonly fresh: boolean;
  readonly focused: string | undefined;
}

export function FiguresPane({ result, fresh, focused }: FiguresPaneProps): ReactNode {
  const t = useTranslations('figures');
  const language = useLocale();
  const [width, measured] = useWidth();
  const [enlargedId, setEnlargedId] = useState<string>();
  const figures = [...(result?.drawings ?? []), ...(result?.plots ?? [])];
  const enlarged = figures.find(({ id }) => id === enlargedId);
  const scene = result?.scene && <SceneView result={result} scene={result.scene} fresh={fresh} focused={focused} />;
  if (scene && figures.length === 0) return <div className="h-[40rem] lg:h-auto lg:[grid-area:figures]">{scene}</div>;
  return (
    <section aria-label={t('title')} className="flex flex-col lg:[grid-area:figures]">
      <PaneHeader>
        <h2 className="flex-1 font-semibold">{t('title')}</h2>
        <span className="text-xs text-muted">{t('inMillimetres')}</span>
      </PaneHeader>
      <div className="overflow-x-hidden overflow-y-auto px-3 pt-1 pb-3 [scrollbar-gutter:stable]">
        {scene && <div className="-mx-3 -mt-1 mb-2 h-[28rem] border-b">{scene}</div>}
        <Stale ref={measured} when={!fresh} className="grid grid-cols-1 gap-1.5">
          {width > 0 &&
            figures.map((figure) => (
              <figure key={figure.id} data-figure={figure.id}>
                <figcaption className="caption flex items-center justify-between">
                  {figure.title[language]}
                  <IconButton
                    icon={Maximize2}
                    label={t('enlarge', { title: figure.title[language] })}
                    className="-mr-1.5"
                    onClick={() => setEnlargedId(figure.id)}
                  />
                </figcaption>
                <FigureView figure={figure} width={width} height={Math.min(0.8 * width, 330)} focused={focused} />
              </figure>
            ))}
        </Stale>
      </div>
      {enlarged && (
        <Dialog title={enlarged.title[language]} wide onClose={() => setEnlargedId(undefined)}>
          <Stale when={!fresh}>
            <FigureView figure={enlarged} width={ENLARGED_WIDTH} height={460} />
          </Stale>
        </Dialog>
      )}
    </section>
  );
}
