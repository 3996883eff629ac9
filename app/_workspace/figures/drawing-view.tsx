import { useLocale } from 'next-intl';
import type { ReactNode } from 'react';
import type { Dimension, Drawing, Layer, Shape } from '@bentang/elements';
import { classes } from '../../_ui/classes';
import { revealField } from '../form/reveal-field';
import {
  CALLOUT_GAP,
  fitSheet,
  FONT_SIZE,
  pathOf,
  ROW_GAP,
  spread,
  SUPPORT_SIZE,
  textWidth,
  type Point,
  type Sheet,
} from './layout';

const layers: Readonly<Record<Layer, string>> = {
  steel: 'fill-slate-700 stroke-slate-700',
  concrete: 'fill-stone-200 stroke-stone-500',
  surfacing: 'fill-stone-600 stroke-stone-700',
  detail: 'fill-sky-100 stroke-slate-600',
  failing: 'fill-red-200 stroke-fail',
  void: 'fill-white stroke-slate-700',
  fill: 'fill-amber-50 stroke-amber-700/40',
  clay: 'fill-orange-900/15 stroke-orange-900/40',
  sand: 'fill-yellow-200/70 stroke-yellow-700/40',
  water: 'fill-sky-200/50 stroke-sky-500',
};

interface Context {
  readonly sheet: Sheet;
  readonly width: number;
  /** The key of the input that has the focus. */
  readonly focused: string | undefined;
}

function Geometry({ shape, sheet: { toSheet } }: { shape: Shape; sheet: Sheet }): ReactNode {
  const language = useLocale();
  if (shape.type === 'outline')
    return <path d={`${pathOf(shape.points.map(toSheet))}Z`} className={layers[shape.layer]} />;
  if (shape.type === 'line')
    return (
      <path
        d={pathOf(shape.points.map(toSheet))}
        strokeDasharray={shape.dashed ? '4 2' : undefined}
        strokeWidth={shape.bold ? 1.5 : undefined}
        className="fill-none stroke-slate-600"
      />
    );
  if (shape.type !== 'support' && shape.type !== 'label') return null;
  const [x, y] = toSheet(shape.at);
  if (shape.type === 'support')
    return <path d={`M${x} ${y}l5 ${SUPPORT_SIZE}h-10z`} className="fill-white stroke-slate-700" />;
  return (
    <text x={x} y={y} className="fill-ink">
      {shape.text[language]}
    </text>
  );
}

/** A dimension or a callout. It lights up with its input, and a click goes there. */
function Mark({
  field,
  focused,
  lines,
  children,
}: {
  field?: string;
  focused?: string;
  lines: string;
  children: ReactNode;
}): ReactNode {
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
      <path d={lines} strokeWidth={lit ? 1.25 : 0.6} className="fill-none stroke-current" />
      {children}
    </g>
  );
}

function DimensionRow({ row, sheet, width, focused }: Context & { row: readonly Dimension[] }): ReactNode {
  const language = useLocale();
  const isLevel = row[0]?.side === 'top' || row[0]?.side === 'bottom';
  const along = (at: number): number => sheet.toSheet([at, at])[isLevel ? 0 : 1];
  const point = (position: number, offset: number): Point => (isLevel ? [position, offset] : [offset, position]);
  const labels = row.map(({ from, to, text }) => ({ at: along((from + to) / 2), size: textWidth(text[language]) + 4 }));
  const centres = spread(labels, 0, isLevel ? width : sheet.height);
  return row.map(({ side, row: level, from, to, text, field }, i) => {
    const isBefore = side === 'top' || side === 'left';
    // Lettering stands above or to the left of its line.
    const offset = sheet.box[side] + (isBefore ? 9 - (level + 1) * ROW_GAP : (level + 1) * ROW_GAP);
    const ends = [along(from), along(to)];
    const strokes = ends.flatMap((at) => [
      [point(at, offset - 4), point(at, offset + 4)],
      [point(at - 2.5, offset + 2.5), point(at + 2.5, offset - 2.5)],
    ]);
    const [x, y] = point(centres[i] ?? 0, offset - 4.5);
    return (
      <Mark
        key={i}
        field={field}
        focused={focused}
        lines={[ends.map((at) => point(at, offset)), ...strokes].map(pathOf).join('')}
      >
        <text transform={`translate(${x} ${y}) rotate(${isLevel ? 0 : -90})`} textAnchor="middle">
          {text[language]}
        </text>
      </Mark>
    );
  });
}

function Callouts({ shapes, sheet, focused }: Context & { shapes: readonly Shape[] }): ReactNode {
  const language = useLocale();
  const callouts = shapes.filter((shape) => shape.type === 'callout');
  const heights = spread(
    callouts.map(({ at }) => ({ at: sheet.toSheet(at)[1], size: FONT_SIZE + 4 })),
    0,
    sheet.height,
  );
  const x = sheet.box.right + CALLOUT_GAP;
  return callouts.map(({ at, text, field }, i) => {
    const y = heights[i] ?? 0;
    return (
      <Mark key={i} field={field} focused={focused} lines={pathOf([sheet.toSheet(at), [x - 10, y], [x - 3, y]])}>
        <text x={x} y={y} dominantBaseline="central">
          {text[language]}
        </text>
      </Mark>
    );
  });
}

interface DrawingViewProps {
  readonly drawing: Drawing;
  readonly width: number;
  readonly maxHeight: number;
  readonly focused?: string;
}

export function DrawingView({ drawing: { title, shapes }, width, maxHeight, focused }: DrawingViewProps): ReactNode {
  const language = useLocale();
  const context = { sheet: fitSheet(shapes, language, width, maxHeight), width, focused };
  const rows = new Map<string, Dimension[]>();
  for (const shape of shapes) {
    if (shape.type !== 'dimension' || shape.from === shape.to) continue;
    rows.set(shape.side + shape.row, [...(rows.get(shape.side + shape.row) ?? []), shape]);
  }
  return (
    <svg
      viewBox={`0 0 ${width} ${context.sheet.height}`}
      role="img"
      aria-label={title[language]}
      fontSize={FONT_SIZE}
      strokeWidth={0.7}
      className="w-full overflow-visible"
    >
      {shapes.map((shape, i) => (
        <Geometry key={i} shape={shape} sheet={context.sheet} />
      ))}
      {[...rows].map(([key, row]) => (
        <DimensionRow key={key} row={row} {...context} />
      ))}
      <Callouts shapes={shapes} {...context} />
    </svg>
  );
}
