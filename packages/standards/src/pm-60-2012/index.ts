export * from './deflection';
export * from './loads';
export * from './provisions';
export * from './rm-1921';
