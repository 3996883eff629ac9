// Columns that hold what users typed into a document are json, not jsonb, which refuses a NUL character.

export * from './accounts';
export * from './aids';
export * from './audit';
export * from './branches';
export * from './claims';
export * from './documents';
export * from './exports';
export * from './projects';
export * from './review';
export * from './versions';
