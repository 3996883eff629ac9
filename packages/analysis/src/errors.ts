/** A model that cannot be analysed, with the path of the part at fault. */
export class ModelError extends Error {
  override name = 'ModelError';

  constructor(
    readonly path: string,
    message: string,
  ) {
    super(message);
  }
}

export function requirePositive(value: number, path: string): void {
  if (!(Number.isFinite(value) && value > 0)) throw new ModelError(path, `must be greater than 0, not ${value}`);
}

/** An item that the algorithm guarantees is there. */
export function at<T>(items: readonly T[], index: number): T {
  const item = items[index];
  if (item === undefined) throw new RangeError(`No item ${index} among ${items.length}`);
  return item;
}
