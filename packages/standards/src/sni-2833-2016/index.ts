export * from './earth';
export * from './provisions';
export * from './site';
export * from './spectrum';
