import { useTranslations } from 'next-intl';
import { useMemo, type ReactNode } from 'react';
import type { Scene, SceneState } from '@bentang/elements';
import { formatNumber, formatUnit } from '@bentang/sheet';
import { usePreferences } from '../../_i18n/provider';
import { largestMovement, magnificationOf, rangeOf, type Display } from './display';

interface CaptionProps {
  readonly scene: Scene;
  readonly state: SceneState | undefined;
  readonly display: Display;
  readonly size: number;
}

/** Says in words what the picture shows, and to what scale. */
export function Caption({ scene, state, display, size }: CaptionProps): ReactNode {
  const t = useTranslations('scene');
  const { language, mark } = usePreferences();
  const summary = useMemo(() => {
    const write = (value: number): string => formatNumber(value, mark, 4);
    switch (display.kind) {
      case 'model':
        return scene.points.length > 0
          ? t('about', { points: scene.points.length, bars: scene.bars.length })
          : t('empty');
      case 'arrows':
        return t('inUnits', { title: display.set.title[language] });
      case 'deformed': {
        const { motion } = display;
        const scale = write(1000 * magnificationOf(scene, motion, size));
        return motion.unit === 'mm' && t('moved', { size: write(largestMovement(motion)), scale });
      }
      case 'diagram': {
        const { title, unit, curves } = display.diagram;
        const { min, max } = rangeOf(curves.flat());
        return t('range', { title: title[language], min: write(min), max: write(max), unit: formatUnit(unit) });
      }
    }
  }, [t, scene, display, size, language, mark]);
  return (
    <div className="shrink-0 px-3 pt-1.5 text-xs text-muted">
      <p>
        {summary && <span className="mr-2 text-ink">{summary}</span>} {state?.note?.[language]}
      </p>
      {scene.note && <p>{scene.note[language]}</p>}
    </div>
  );
}
