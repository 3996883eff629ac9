/** Where in a project the user is. All of it is in the address, so any of it can be shared. */
export interface Place {
  /** Without one, the live design. */
  readonly version?: number;
  /** Without one, the project's summary. */
  readonly element?: string;
  readonly check?: string;
  /** Shows the element's values, at this step. Empty for all of them. */
  readonly step?: string;
  /** The path of an input to go to. */
  readonly field?: string;
}

export function hrefOf(projectId: string, { version, element, check, step, field }: Place): string {
  const path = ['projects', projectId, element, element && check].flatMap((part) =>
    part ? encodeURIComponent(part) : [],
  );
  const query = new URLSearchParams(
    Object.entries({ version, step, field }).flatMap(([name, value]) =>
      value === undefined ? [] : [[name, String(value)]],
    ),
  ).toString();
  return `/${path.join('/')}${query && `?${query}`}`;
}

/** `path` is what follows the project's id. */
export function placeOf([element, check]: readonly string[], query: (name: string) => string | undefined): Place {
  const version = query('version') ?? '';
  return {
    version: /^[1-9]\d{0,8}$/.test(version) ? Number(version) : undefined,
    element,
    check: check && decodeURIComponent(check),
    step: query('step'),
    field: query('field'),
  };
}
