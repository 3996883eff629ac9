import type { Evidence, Factor, Provision, Text } from '@bentang/sheet';

export function standard(name: string, edition: string): (clause: string, evidence: Evidence) => Provision {
  return (clause, evidence) => ({ standard: name, edition, clause, evidence });
}

export function loadFactor(id: string, symbol: string, label: Text, value: number, provision: Provision): Factor {
  return { id, symbol, label, value, provision, range: [0.5, 3] };
}

export function resistanceFactor(id: string, label: Text, value: number, provision: Provision): Factor {
  return { id, symbol: 'phi', label, value, provision, range: [0.3, 1] };
}
