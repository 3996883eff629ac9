import { useLocale } from 'next-intl';
import type { ReactNode } from 'react';
import { drawingPicture, FONT_SIZE, pathOf, type Mark } from '@bentang/documents/pictures';
import type { Drawing } from '@bentang/elements';
import { classes } from '../../_ui/classes';
import { revealField } from '../form/reveal-field';
import { Letters, Primitives } from './primitives';

/** It lights up with its input, and a click goes there. */
function MarkView({ mark: { field, lines, lettering }, focused }: { mark: Mark; focused?: string }): ReactNode {
  const lit = field !== undefined && (focused === field || focused?.startsWith(`${field}.`));
  return (
    <g
      className={classes(
        'fill-current',
        lit ? 'font-bold text-blue-700' : 'text-muted',
        field && 'cursor-pointer hover:text-blue-700',
      )}
      onClick={() => field && revealField(field)}
    >
      <path d={lines.map(pathOf).join('')} strokeWidth={lit ? 1.25 : 0.6} className="fill-none stroke-current" />
      <Letters {...lettering} />
    </g>
  );
}

interface DrawingViewProps {
  readonly drawing: Drawing;
  readonly width: number;
  readonly maxHeight: number;
  /** The key of the input that has the focus. */
  readonly focused?: string;
}

export function DrawingView({ drawing, width, maxHeight, focused }: DrawingViewProps): ReactNode {
  const language = useLocale();
  const { height, primitives, marks } = drawingPicture(drawing, language, width, maxHeight);
  return (
    <svg
      viewBox={`0 0 ${width} ${height}`}
      role="img"
      aria-label={drawing.title[language]}
      fontSize={FONT_SIZE}
      strokeWidth={0.7}
      className="w-full overflow-visible"
    >
      <Primitives all={primitives} />
      {marks.map((mark, i) => (
        <MarkView key={i} mark={mark} focused={focused} />
      ))}
    </svg>
  );
}
