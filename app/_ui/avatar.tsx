import { createContext, use, type ReactNode } from 'react';
import { classes } from './classes';

/** None is the red or the green of a verdict. */
const COLOURS = ['#6d3fc0', '#0b6e8a', '#a3337c', '#3949ab', '#7a5230', '#465569'];

export interface Person {
  readonly id: string;
  readonly name: string;
}

/** The members of the project on screen. They take the colours in turn, so that a small team has no two alike. */
export const PeopleContext = createContext<readonly Person[]>([]);

export function useColour(person: Person | undefined): string | undefined {
  const place = use(PeopleContext).findIndex(({ id }) => id === person?.id);
  return COLOURS[Math.max(0, place) % COLOURS.length];
}

function initialsOf(name: string): string {
  const words = name.trim().split(/\s+/);
  return [words[0], words.slice(1).at(-1)].map((word = '') => [...word][0]?.toUpperCase()).join('');
}

export function Avatar({ person, label, small }: { person: Person; label?: string; small?: boolean }): ReactNode {
  return (
    <span
      role="img"
      aria-label={label ?? person.name}
      title={label ?? person.name}
      style={{ background: useColour(person) }}
      className={classes(
        'inline-grid shrink-0 place-items-center rounded-full leading-none font-semibold text-white',
        small ? 'size-4.5 text-[9px]' : 'size-6 text-[10px]',
      )}
    >
      {initialsOf(person.name)}
    </span>
  );
}
