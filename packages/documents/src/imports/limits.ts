const MB = 2 ** 20;

export const IMPORT_LIMITS = {
  bytes: 8 * MB,
  /** Of a workbook, unzipped. */
  unpacked: 40 * MB,
  /** Rows times columns of a workbook's sheets, the empty ones included. */
  cells: 4_000_000,
  /** Written by one import: more would not fit in one message to the server. */
  values: 120_000,
  /** Far above any real number, and far enough below the largest that no conversion of units overflows. */
  magnitude: 1e60,
} as const;

export const megabytes = (bytes: number): number => bytes / MB;
