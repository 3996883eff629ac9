export const views = [
  'model',
  'quantities',
  'alternatives',
  'claims',
  'review',
  'threads',
  'versions',
  'release',
  'audit',
] as const;
export type View = (typeof views)[number];

/** Where in a project the user is. All of it is in the address, so any of it can be shared. */
export interface Place {
  /** Without one, the live design. */
  readonly version?: number;
  /** Without one, the element's page, or the project's overview. */
  readonly view?: View;
  readonly element?: string;
  readonly check?: string;
  /** Of that check, counted from 1: a station or a member, in place of the one that governs. */
  readonly case?: number;
  /** Shows the element's values, at this step. Empty for all of them. */
  readonly step?: string;
  /** The path of an input to go to. */
  readonly field?: string;
  readonly thread?: number;
  /** The version that the one on screen is compared with. */
  readonly from?: number;
}

export function hrefOf(projectId: string, place: Place): string {
  const { element, check, view, version, step, field, thread, from } = place;
  const path = ['projects', projectId, element, element && check].flatMap((part) =>
    part ? encodeURIComponent(part) : [],
  );
  const query = new URLSearchParams(
    Object.entries({ view, version, step, field, thread, from, case: place.case }).flatMap(([name, value]) =>
      value === undefined ? [] : [[name, String(value)]],
    ),
  ).toString();
  return `/${path.join('/')}${query && `?${query}`}`;
}

/** `path` is what follows the project's id. */
export function placeOf([element, check]: readonly string[], query: (name: string) => string | undefined): Place {
  const number = (name: string): number | undefined =>
    /^[1-9]\d{0,8}$/.test(query(name) ?? '') ? Number(query(name)) : undefined;
  return {
    version: number('version'),
    view: views.find((view) => view === query('view')),
    element,
    check: check && decodeURIComponent(check),
    case: number('case'),
    step: query('step'),
    field: query('field'),
    thread: number('thread'),
    from: number('from'),
  };
}
