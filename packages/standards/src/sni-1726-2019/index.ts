export * from './drift';
export * from './forces';
export * from './provisions';
export * from './spectrum';
export * from './systems';
