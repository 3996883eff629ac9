export * from './provisions';
export * from './stability';
