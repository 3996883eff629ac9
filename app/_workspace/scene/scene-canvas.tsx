import { useTranslations } from 'next-intl';
import { useCallback, useEffect, useRef, useState, type ReactNode } from 'react';
import type { Scene } from '@bentang/elements';
import { formatNumber } from '@bentang/sheet';
import { usePreferences } from '../../_i18n/provider';
import type { Display, Item, View } from './display';
import { pictureOf, type Options } from './picture';
import { Stage } from './stage';

interface SceneCanvasProps extends Options {
  readonly scene: Scene;
  readonly display: Display;
  /** A new object fits the view again. */
  readonly look: { readonly view: View };
  readonly picked: Item | undefined;
  readonly marked: readonly Item[];
  readonly faults: readonly Item[];
  readonly onPick: (item: Item | undefined) => void;
}

/** A press that travels further than this, in pixels, is a drag. */
const CLICK_TRAVEL = 4;

/** The only way in to three.js, so that it loads when a scene is first shown. */
export default function SceneCanvas({
  scene,
  display,
  size,
  names,
  slice,
  ratios,
  look,
  picked,
  marked,
  faults,
  onPick,
}: SceneCanvasProps): ReactNode {
  const t = useTranslations('scene');
  const { mark } = usePreferences();
  const [stage, setStage] = useState<Stage | null>();
  const pressed = useRef({ x: 0, y: 0 });
  const host = useCallback((node: HTMLDivElement) => {
    try {
      const made = new Stage(node);
      setStage(made);
      return () => made.dispose();
    } catch {
      return setStage(null);
    }
  }, []);

  useEffect(
    () => stage?.show(pictureOf(scene, display, { size, names, slice, ratios })),
    [stage, scene, display, size, names, slice, ratios],
  );
  useEffect(() => stage?.look(look.view), [stage, look]);
  useEffect(
    () => stage?.emphasise({ picked, marked, faults, write: (value) => formatNumber(value, mark, 4) }),
    [stage, picked, marked, faults, mark],
  );

  if (stage === null) return <p className="p-6 text-center text-muted">{t('noGraphics')}</p>;
  return (
    <div
      ref={host}
      role="img"
      aria-label={t('about', { points: scene.points.length, bars: scene.bars.length })}
      className="absolute inset-0 cursor-crosshair"
      onPointerDown={({ clientX, clientY }) => (pressed.current = { x: clientX, y: clientY })}
      onClick={({ clientX, clientY, currentTarget }) => {
        if (Math.hypot(clientX - pressed.current.x, clientY - pressed.current.y) > CLICK_TRAVEL) return;
        const { left, top } = currentTarget.getBoundingClientRect();
        onPick(stage?.itemAt(clientX - left, clientY - top));
      }}
    />
  );
}
