import type { Language } from '@bentang/sheet';
import { activeFields, allFields, type Field, type Fields } from './fields';

export type JsonSchema = Readonly<Record<string, unknown>>;

function isRequired(field: Field): boolean {
  if (field.type === 'group') return Object.values(field.fields).some(isRequired);
  return field.type === 'variant' || (field.type !== 'table' && !field.optional);
}

const requiredOf = (fields: Fields): string[] =>
  Object.entries(fields).flatMap(([name, field]) => (isRequired(field) ? [name] : []));

function objectSchema(fields: Fields, language: Language): JsonSchema {
  const properties = Object.entries(fields).map(([name, field]): [string, JsonSchema] => [
    name,
    { title: field.label[language], description: field.help?.[language], ...valueSchema(field, language) },
  ]);
  return {
    type: 'object',
    properties: Object.fromEntries(properties),
    required: requiredOf(fields),
    additionalProperties: false,
  };
}

function valueSchema(field: Field, language: Language): JsonSchema {
  switch (field.type) {
    case 'number':
      return {
        type: field.integer ? 'integer' : 'number',
        unit: field.unit,
        minimum: field.min,
        maximum: field.max,
        default: field.initial,
      };
    case 'choice':
      return { type: 'string', enum: field.options.map(({ value }) => value), default: field.initial };
    case 'text':
      return { type: 'string', minLength: 1, maxLength: field.maxLength };
    case 'link':
      return { type: field.optional ? ['string', 'null'] : 'string', linksTo: field.kinds };
    case 'group':
      return objectSchema(field.fields, language);
    case 'table':
      return { type: 'array', maxItems: field.maxRows, items: objectSchema(field.columns, language) };
    case 'variant':
      return {
        ...objectSchema(allFields(field), language),
        required: [field.key],
        oneOf: field.choice.options.map(({ value }) => ({
          type: 'object',
          properties: { [field.key]: { const: value } },
          required: requiredOf(activeFields(field, value)),
        })),
      };
  }
}

/** The schema of an element's `inputs`. It adds two keywords: `unit`, and `linksTo` with the kinds that a link takes. */
export function jsonSchemaOf(fields: Fields, language: Language): JsonSchema {
  return { $schema: 'https://json-schema.org/draft/2020-12/schema', ...objectSchema(fields, language) };
}
