import { useTranslations } from 'next-intl';
import { useCallback, useEffect, useRef, useState, type MouseEvent, type ReactNode } from 'react';
import type { Piece } from '@bentang/documents/model';
import { classes } from '../../_ui/classes';
import type { View } from '../scene/display';
import { ModelStage } from './model-stage';

interface ModelCanvasProps {
  readonly pieces: readonly Piece[];
  readonly shade: (piece: Piece) => string;
  /** A new object fits the view again. */
  readonly look: { readonly view: View };
  readonly isPointing: boolean;
  readonly onPoint: (piece: Piece | undefined) => void;
  readonly onOpen: (piece: Piece) => void;
}

/** A press that travels further than this, in pixels, is a drag. */
const CLICK_TRAVEL = 4;

/** Loaded on demand, and three.js with it. */
export default function ModelCanvas({ pieces, shade, look, isPointing, onPoint, onOpen }: ModelCanvasProps): ReactNode {
  const t = useTranslations('model');
  const [stage, setStage] = useState<ModelStage | null>();
  const pressed = useRef({ x: 0, y: 0 });
  const host = useCallback((node: HTMLDivElement) => {
    try {
      const made = new ModelStage(node);
      setStage(made);
      return () => made.dispose();
    } catch {
      return setStage(null);
    }
  }, []);
  useEffect(() => stage?.show(pieces), [stage, pieces]);
  useEffect(() => stage?.paint(shade), [stage, pieces, shade]);
  useEffect(() => stage?.look(look.view), [stage, look]);

  const under = ({ clientX, clientY, currentTarget }: MouseEvent): Piece | undefined => {
    const { left, top } = currentTarget.getBoundingClientRect();
    return stage?.pieceAt(clientX - left, clientY - top);
  };

  if (stage === null) return <p className="p-6 text-center text-muted">{t('noGraphics')}</p>;
  return (
    <div
      ref={host}
      role="img"
      aria-label={t('about', { count: pieces.length })}
      className={classes('absolute inset-0', isPointing ? '*:cursor-pointer' : '*:cursor-grab')}
      onPointerDown={({ clientX, clientY }) => (pressed.current = { x: clientX, y: clientY })}
      onPointerMove={(event) => event.buttons === 0 && onPoint(under(event))}
      onPointerLeave={() => onPoint(undefined)}
      onClick={(event) => {
        const isDrag = Math.hypot(event.clientX - pressed.current.x, event.clientY - pressed.current.y) > CLICK_TRAVEL;
        const piece = isDrag ? undefined : under(event);
        if (piece) onOpen(piece);
      }}
    />
  );
}
