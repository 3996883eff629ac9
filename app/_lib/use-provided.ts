import { use, type Context } from 'react';

export function useProvided<Value>(context: Context<Value | undefined>): Value {
  const value = use(context);
  if (value === undefined) throw new Error('A component is outside the provider that it needs');
  return value;
}
