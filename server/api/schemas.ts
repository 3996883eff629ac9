import { z } from 'zod';
import { ELEMENT_ID } from '@bentang/project';
import { roles } from '../projects/roles';
import { LIMITS } from './limits';

/** PostgreSQL cannot store a NUL in text, and would change half a surrogate pair, which the audit log has hashed. */
export const words = (max: number): z.ZodString =>
  z
    .string()
    .trim()
    .max(max)
    .regex(/^[^\0\p{Cs}]*$/u, 'must not contain a NUL or a broken character');

export const name = words(LIMITS.name).min(1);
export const email = z.string().trim().max(LIMITS.email).pipe(z.email());
export const password = z.string().min(LIMITS.passwordMin).max(LIMITS.passwordMax);
export const token = z.string().max(200);
export const hash = z.string().regex(/^[0-9a-f]{32,64}$/);
export const uuid = z.uuid().toLowerCase();
export const rowId = z.int().positive();
export const role = z.enum(roles);
export const versionNumber = z.int32().positive();
export const inVersion = z.object({ version: versionNumber });

/** Without a number, the live design. */
export const atVersion = z.object({ version: versionNumber.optional() });
export const checkRef = z.object({ elementId: z.string().regex(ELEMENT_ID), checkId: words(200) });
