import { f, fill, text, valueIn, type Case, type Formula, type Quantity, type Sheet, type Text } from '@bentang/sheet';
import type { Panel } from '@bentang/standards';
import type { GirderInputs } from './inputs';

const label = {
  support: text('Left support', 'Tumpuan kiri'),
  stiffener: text('Position of a stiffener', 'Posisi pengaku'),
  crossFrame: text('Position of a cross-frame', 'Posisi rangka melintang'),
  interior: text('Interior panel length', 'Panjang panel dalam'),
  a: text('Panel length', 'Panjang panel'),
  alpha: text('Panel length over web depth', 'Panjang panel dibagi tinggi badan'),
  outer: text(
    'Edge of the panel nearest a support, from that support',
    'Tepi panel terdekat ke tumpuan, diukur dari tumpuan itu',
  ),
  inner: text(
    'Point of the panel nearest midspan, from a support',
    'Titik panel terdekat ke tengah bentang, diukur dari tumpuan',
  ),
  panel: text('Panel {number}, x = {from} to {to} m', 'Panel {number}, x = {from} s.d. {to} m'),
  bay: text('Bay {number}, x = {from} to {to} m', 'Medan {number}, x = {from} s.d. {to} m'),
};

/** A length of girder between two stations. */
export interface Stretch extends Case {
  readonly from: Quantity;
  readonly to: Quantity;
}

export interface PanelStretch extends Stretch {
  readonly kind: Panel['kind'];
}

export interface Layout {
  /** x = 0 */
  readonly support: Quantity;
  readonly panels: readonly PanelStretch[];
  /** Between cross-frames. */
  readonly bays: readonly Stretch[];
}

const whole = (value: number): Formula => ({ source: String(value), operands: [] });

function sortedPositions(rows: readonly { x: Quantity }[]): Formula[] {
  return rows.toSorted((a, b) => a.x.base - b.x.base).map(({ x }) => f`${x}`);
}

function stiffenerPositions(s: Sheet, { stiffeners }: GirderInputs, L: Quantity): Formula[] {
  if (stiffeners.layout === 'none') return [];
  if (stiffeners.layout === 'listed') return sortedPositions(stiffeners.positions);
  const { endPanel, interiorPanels } = stiffeners;
  const a = s.step('a_i', 'mm', label.interior)`(${L} - 2 * ${endPanel}) / ${interiorPanels}`;
  const between = Array.from({ length: interiorPanels.base - 1 }, (_, i) => f`${endPanel} + ${whole(i + 1)} * ${a}`);
  return [f`${endPanel}`, ...between, f`${L} - ${endPanel}`];
}

function crossFramePositions({ crossFrames }: GirderInputs, L: Quantity): Formula[] {
  if (crossFrames.layout === 'listed') return sortedPositions(crossFrames.positions);
  return Array.from({ length: crossFrames.bays.base - 1 }, (_, i) => f`${whole(i + 1)} * ${L} / ${crossFrames.bays}`);
}

function stretchesBetween(support: Quantity, stations: readonly Quantity[], L: Quantity, name: Text): Stretch[] {
  return [support, ...stations].map((from, i) => {
    const to = stations[i] ?? L;
    return { from, to, label: fill(name, { number: i + 1, from: valueIn(from, 'm'), to: valueIn(to, 'm') }) };
  });
}

export function layoutOf(s: Sheet, inputs: GirderInputs): Layout {
  const L = inputs.loads.deck.span;
  const support = s.constant('x_0', 'm', label.support, 0);
  const stiffeners = stiffenerPositions(s, inputs, L).map((x, i) => s.step(`x_${i + 1}`, 'm', label.stiffener)`${x}`);
  const crossFrames = crossFramePositions(inputs, L).map((x, i) => s.step(`x_c${i + 1}`, 'm', label.crossFrame)`${x}`);
  const kindOf = (i: number): Panel['kind'] => {
    if (stiffeners.length === 0) return 'unstiffened';
    return i === 0 || i === stiffeners.length ? 'end' : 'interior';
  };
  return {
    support,
    panels: stretchesBetween(support, stiffeners, L, label.panel).map((stretch, i) => ({
      ...stretch,
      kind: kindOf(i),
    })),
    bays: stretchesBetween(support, crossFrames, L, label.bay),
  };
}

export function panelOf(s: Sheet, { kind, from, to }: PanelStretch, h: Quantity): Panel {
  const a = s.step('a', 'mm', label.a)`${to} - ${from}`;
  return { kind, a, alpha: s.step('alpha', '-', label.alpha)`${a} / ${h}` };
}

// The envelopes are symmetric, so a place is measured from the nearer support.

/** Where the shear in a stretch is greatest. */
export function outerEdge(s: Sheet, { from, to }: Stretch, L: Quantity): Quantity {
  return s.step('x_V', 'm', label.outer)`min(${from}, ${L} - ${to})`;
}

/** Where the moment in a stretch is greatest. */
export function innerPoint(s: Sheet, { from, to }: Stretch, L: Quantity): Quantity {
  return s.step('x_M', 'm', label.inner)`min(${to}, ${L} - ${from}, ${L} / 2)`;
}
