export * from './combinations';
export * from './live';
export * from './provisions';
