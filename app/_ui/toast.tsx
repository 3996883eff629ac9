import { useSyncExternalStore, type ReactNode } from 'react';

const SHOWN_MS = 6000;

let message: string | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;
const listeners = new Set<() => void>();

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Says briefly what an act has done, where that may be out of sight. */
export function toast(text: string | undefined): void {
  message = text;
  clearTimeout(timer);
  if (text) timer = setTimeout(() => toast(undefined), SHOWN_MS);
  for (const listener of listeners) listener();
}

export function Toast(): ReactNode {
  const text = useSyncExternalStore(subscribe, () => message);
  return (
    <div role="status" className="pointer-events-none">
      {text && <p className="rounded-lg bg-ink px-3 py-2 wrap-anywhere text-white shadow-lg">{text}</p>}
    </div>
  );
}
