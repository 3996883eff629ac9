import { describe, it } from 'vitest';
import { expectCase } from '../support/reference';
import { concreteCases } from './substructure-concrete';
import { groundCases } from './substructure-ground';
import { loadCases } from './substructure-loads';
import reference from './substructure.json';

const calculations = { ...loadCases, ...groundCases, ...concreteCases };

describe('the substructure’s reference cases', () => {
  it.each(reference.cases.map((each) => [each.id, each] as const))('%s', (id, { inputs, expected }) => {
    expectCase(calculations[id](inputs), expected);
  });
});
