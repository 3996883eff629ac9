import { remembered, type Sheet } from '@bentang/sheet';

/**
 * Hundreds of members share a few resistances. This keeps what is worked out with tracing off, by its section and a
 * key that names all else it rests on. Traced work is always written out.
 */
export function quietStore<T>(): (s: Sheet, section: object, key: string | number, make: () => T) => T {
  const known = new WeakMap<object, Map<string | number, T>>();
  return (s, section, key, make) => {
    if (s.tracing) return make();
    let own = known.get(section);
    if (!own) known.set(section, (own = new Map<string | number, T>()));
    return remembered(own, key, make);
  };
}
