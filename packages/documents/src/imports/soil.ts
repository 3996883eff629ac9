const NOUNS: Readonly<Record<string, RegExp>> = {
  clay: /^(clays?|lempung|liat)$/,
  silt: /^(silts?|lanau)$/,
  peat: /^(peat|gambut)$/,
  sand: /^(sands?|pasir)$/,
  gravel: /^(gravels?|kerikil)$/,
};
const USCS: Readonly<Record<string, string>> = { c: 'clay', m: 'silt', s: 'sand', g: 'gravel', p: 'peat' };

/**
 * The main soil of a description: "silty clay" and "lempung kelanauan" are clay. Nothing for rock, fill or two soils
 * of equal rank, which are for the engineer to class.
 */
export function soilOf(description: string): string | undefined {
  const words = description.toLowerCase();
  if (/^(pt|[cm][lh]|[sg][wpmc])(-[a-z]{2})?$/.test(words)) return USCS[words.charAt(0)];
  const [main = ''] = words.split(/\b(?:with|trace|some|dengan|sedikit|campur|bercampur|mengandung|sisipan)\b/);
  if (/\b(batu|batuan|stone|rock)\b/.test(main)) return undefined;
  const named = main.split(/[^a-z]+/).flatMap((word) => Object.keys(NOUNS).filter((soil) => NOUNS[soil]?.test(word)));
  return new Set(named).size === 1 ? named[0] : undefined;
}
