import pino from 'pino';

/** To standard error, which leaves standard output for what a person has to read. */
export const log = pino({ level: 'warn', base: undefined }, pino.destination({ dest: 2, sync: true }));
