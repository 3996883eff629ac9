// Values that a submitted report claims, held against Bentang's own. The browser imports this too.

export { agreementOf, type Agreement, type Slip } from './agreement';
export { readClaimBlock, type PastedClaim } from './block';
export * from './claim';
export { isEarliest, judgeClaims, type Finding, type JudgedClaim, type Working } from './judge';
export { claimFigures, claimLabel, claimRemarks, claimsTally, findingNames, slipHint, subjectName } from './words';
