import { z } from 'zod';
import { claimsSchema } from './claims/schema';
import { InputError } from './input-error';
import { ELEMENT_ID, FORMAT, MAX_ELEMENTS, MAX_NAME_LENGTH, type ProjectFile } from './project';

export { InputError };

const MAX_NESTING = 32;

const element = z.object({
  id: z.string().regex(ELEMENT_ID, 'must be 1 to 64 letters, digits, "-" or "_"'),
  kind: z.string(),
  name: z.string().max(MAX_NAME_LENGTH).optional(),
  inputs: z.record(z.string(), z.unknown()),
  notes: z.string().optional(),
  assumed: z.array(z.string()).optional(),
});

const project = z.object({
  format: z.literal(FORMAT, {
    error: ({ input }) =>
      typeof input === 'number' && input > FORMAT
        ? `${input} needs a newer Bentang; this one reads ${FORMAT}`
        : `must be ${FORMAT}`,
  }),
  name: z.string().max(MAX_NAME_LENGTH),
  notes: z.string().optional(),
  elements: z.array(element).max(MAX_ELEMENTS),
  claims: claimsSchema.optional(),
});

/** Checks `data`, and names each place that is wrong. */
export function parseWith<T>(schema: z.ZodType<T>, data: unknown): T {
  const parsed = schema.safeParse(data);
  if (parsed.success) return parsed.data;
  const causes = parsed.error.issues
    .slice(0, 10)
    .map(({ path, message }) => `${path.join('.') || 'the file'}: ${message}`);
  throw new InputError(causes.join('\n'));
}

function nestsTooDeep(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return depth > MAX_NESTING || Object.values(value).some((member) => nestsTooDeep(member, depth + 1));
}

/** Checks the shape of a project file. The inputs are checked later, element by element. */
export function parseProject(data: unknown): ProjectFile {
  if (nestsTooDeep(data)) throw new InputError(`the file nests more than ${MAX_NESTING} levels deep`);
  const file = parseWith(project, data);
  const ids = file.elements.map(({ id }) => id);
  const repeat = ids.findIndex((id, i) => ids.indexOf(id) < i);
  if (repeat >= 0) throw new InputError(`elements.${repeat}.id: "${ids[repeat]}" is already the id of another element`);
  return { ...file, elements: file.elements.map((each) => ({ ...each, name: each.name ?? each.id })) };
}
