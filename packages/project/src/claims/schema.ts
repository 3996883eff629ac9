import { z } from 'zod';
import { ELEMENT_ID } from '../project';
import { CLAIM_LENGTHS, claimables, keyOfClaim, MAX_CLAIMS } from './claim';

const line = (max: number): z.ZodString =>
  z
    .string()
    .trim()
    .max(max)
    .regex(/^[^\p{Cc}\p{Cs}]*$/u, 'must be one line, without control characters');

export const claimSubjectSchema = z.object({
  element: z.string().regex(ELEMENT_ID, 'must be the id of an element'),
  on: z.enum(claimables).default('step'),
  id: line(CLAIM_LENGTHS.id).min(1),
});

/** For a file and for a request alike. */
export const claimsSchema = z
  .array(
    claimSubjectSchema.extend({
      printed: line(CLAIM_LENGTHS.printed).min(1),
      mark: z.enum(['.', ',']).optional(),
      note: line(CLAIM_LENGTHS.note).optional(),
    }),
  )
  .max(MAX_CLAIMS)
  .superRefine((claims, context) => {
    const keys = claims.map(keyOfClaim);
    const repeat = keys.findIndex((key, i) => keys.indexOf(key) < i);
    if (repeat >= 0)
      context.addIssue({ code: 'custom', path: [repeat], message: `"${claims[repeat]?.id}" is claimed twice` });
  });
