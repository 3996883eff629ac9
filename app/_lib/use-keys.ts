import { useEffect, useEffectEvent } from 'react';

/** A filter keeps the focus once it is set, and must not swallow the keys that work the list. */
export function isTyping(target: EventTarget | null): target is HTMLElement {
  const fields = 'textarea, select:not([data-filters] *), input:not([type=checkbox], [type=radio])';
  return target instanceof HTMLElement && target.matches(fields);
}

export function useKeyDown(handle: (event: KeyboardEvent) => void): void {
  const onKeyDown = useEffectEvent(handle);
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKeyDown(event);
    addEventListener('keydown', listener);
    return () => removeEventListener('keydown', listener);
  }, []);
}

/** Single keys, while the user is not typing and no dialog or menu is open. A held key repeats only if it is in `repeating`. */
export function useShortcuts(
  actions: Readonly<Record<string, (() => void) | false | undefined>>,
  repeating: readonly string[] = [],
): void {
  useKeyDown((event) => {
    const { key, target, ctrlKey, metaKey, altKey, repeat } = event;
    const action = actions[key];
    if (
      !action ||
      ctrlKey ||
      metaKey ||
      altKey ||
      isTyping(target) ||
      document.querySelector('[role=dialog], [role=menu]')
    )
      return;
    event.preventDefault();
    if (!repeat || repeating.includes(key)) action();
  });
}
