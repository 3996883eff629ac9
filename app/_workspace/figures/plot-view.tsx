import { useState, type ReactNode } from 'react';
import { FONT_SIZE, plotPicture, readingOf, strokeOf } from '@bentang/documents/pictures';
import type { Plot } from '@bentang/elements';
import { usePreferences } from '../../_i18n/provider';
import { Primitives } from './primitives';

function Legend({ plot, station }: { plot: Plot; station: number }): ReactNode {
  const { language, mark } = usePreferences();
  return (
    <dl className="mt-0.5 grid grid-cols-[repeat(auto-fit,minmax(9.5rem,1fr))] gap-x-3 text-xs">
      {plot.series.map((series, i) => {
        const stroke = strokeOf(plot, series);
        return (
          <div key={i} className="flex items-center gap-1.5">
            <dt className="flex min-w-0 flex-1 items-center gap-1.5 text-muted">
              <svg width={15} height={6} aria-hidden className="shrink-0">
                {series.marks ? (
                  <circle cx={7} cy={3} r={2.5} fill={stroke.stroke} />
                ) : (
                  <path d="M0 3h15" {...stroke} />
                )}
              </svg>
              <span className="truncate" title={series.label[language]}>
                {series.label[language]}
              </span>
            </dt>
            <dd className="tabular-nums">{readingOf(series, station, mark)}</dd>
          </div>
        );
      })}
    </dl>
  );
}

export function PlotView({ plot, width, height: usual }: { plot: Plot; width: number; height: number }): ReactNode {
  const { language, mark } = usePreferences();
  const [pointed, setPointed] = useState<number>();
  const { height, primitives, station, stationUnder } = plotPicture(plot, mark, width, usual, pointed);
  return (
    <>
      <svg
        viewBox={`0 0 ${width} ${height}`}
        role="img"
        aria-label={plot.title[language]}
        fontSize={FONT_SIZE}
        className="w-full"
        onPointerLeave={() => setPointed(undefined)}
        onPointerMove={({ clientX, clientY, currentTarget }) => {
          const box = currentTarget.getBoundingClientRect();
          const scale = width / box.width;
          setPointed(stationUnder([(clientX - box.left) * scale, (clientY - box.top) * scale]));
        }}
      >
        <Primitives all={primitives} />
      </svg>
      <Legend plot={plot} station={station} />
    </>
  );
}
