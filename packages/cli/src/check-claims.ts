import { claimFigures, claimLabel, claimRemarks, claimsTally, findingNames } from '@bentang/project/claims';
import { isEarliest, type JudgedClaim } from '@bentang/project/claims';
import { decimalMarkOf, text, type Language } from '@bentang/sheet';
import { columns } from './command';

const HEADING = text(
  'Element|Value|Claimed|Bentang|Difference|Finding|',
  'Elemen|Nilai|Diklaim|Bentang|Selisih|Temuan|',
);

export function claimsJson(all: readonly JudgedClaim[], language: Language): unknown[] {
  return all.map((judged) => {
    const { key, claim, counterpart, finding, follows } = judged;
    return {
      ...{ key, ...claim, ...finding, follows },
      message: 'message' in finding ? finding.message[language] : undefined,
      label: counterpart?.label[language],
      computed: counterpart?.value,
      unit: counterpart?.unit,
      earliest: isEarliest(judged),
    };
  });
}

export function claimsLines(all: readonly JudgedClaim[], language: Language): string[] {
  const rows = all.map((judged) => [
    judged.claim.element,
    claimLabel(judged, language),
    ...claimFigures(judged, decimalMarkOf[language]),
    findingNames[judged.finding.state][language],
    claimRemarks(judged, all, language),
  ]);
  return [
    '',
    ...(rows.length > 0 ? [...columns([HEADING[language].split('|'), ...rows], [2, 3, 4]), ''] : []),
    claimsTally(all)[language],
  ];
}
