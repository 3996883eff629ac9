// Apart from the file's schema, which would bring Zod and its `eval` to the browser.

/** A file, or an instruction about one, that cannot be used at all. */
export class InputError extends Error {
  override name = 'InputError';
}
