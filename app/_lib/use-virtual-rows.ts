import { useVirtualizer } from '@tanstack/react-virtual';
import { useCallback, useState } from 'react';

interface VirtualRows {
  /** The ref of the element that scrolls. */
  readonly scroller: (node: HTMLElement | null) => void;
  /** The ref of each row, which also needs `data-index`. */
  readonly measure: (node: HTMLElement | null) => void;
  /** The indices to render, and the pixels that stand for the rest. */
  readonly rows: readonly number[];
  readonly above: number;
  readonly below: number;
  readonly scrollTo: (index: number) => void;
}

/** A list of up to this many rows is rendered whole, so that the browser's own search finds them. */
const FEW = 40;
const OVERSCAN = 10;

export function useVirtualRows(count: number, rowHeight: number, headerHeight = 0): VirtualRows {
  const [node, scroller] = useState<HTMLElement | null>(null);
  const virtualizer = useVirtualizer({
    count,
    getScrollElement: () => node,
    estimateSize: () => rowHeight,
    overscan: count <= FEW ? FEW : OVERSCAN,
    initialRect: { width: 0, height: rowHeight },
    scrollMargin: headerHeight,
    scrollPaddingStart: headerHeight,
    useFlushSync: false,
  });
  const items = virtualizer.getVirtualItems();
  return {
    scroller,
    measure: virtualizer.measureElement,
    rows: items.map(({ index }) => index),
    above: (items[0]?.start ?? headerHeight) - headerHeight,
    below: virtualizer.getTotalSize() + headerHeight - (items.at(-1)?.end ?? headerHeight),
    scrollTo: useCallback((index: number) => void (node && virtualizer.scrollToIndex(index)), [node, virtualizer]),
  };
}
