import { activeFields, initialInputs, type Field, type Fields } from '@bentang/elements/fields';

export const linkTo = ([kind]: readonly string[]) => kind;

/** Gives the inputs with one field set, and with whatever that field needs in order to be there. */
export type Place = (inputs, value: unknown) => Record<string, unknown>;

interface Placed {
  readonly path: string;
  readonly field: Field;
  readonly place: Place;
}

/** Every input and table, under every option of a variant. Of a table's cells it takes the first row's, and adds one if there is none. */
export function placesOf(fields: Fields, parent = ''): Placed[] {
  return Object.entries(fields).flatMap(([name, field]): Placed[] => {
    const path = parent ? `${parent}.${name}` : name;
    const within = (inner: Fields, innerPath: string, put: (current, place: Place, value: unknown) => unknown) =>
      placesOf(inner, innerPath).map((found): Placed => ({
        ...found,
        place: (inputs, value) => ({ ...inputs, [name]: put(inputs[name], found.place, value) }),
      }));
    const itself: Placed = { path, field, place: (inputs, value) => ({ ...inputs, [name]: value }) };
    if (field.type === 'group') return within(field.fields, path, (current, place, value) => place(current, value));
    if (field.type === 'table') {
      const cells = within(
        field.columns,
        `${path}.0`,
        ([first = initialInputs(field.columns), ...rest], place, value) => [place(first, value), ...rest],
      );
      return [itself, ...cells];
    }
    if (field.type !== 'variant') return [itself];
    return field.choice.options.flatMap(({ value: option }) => {
      const active = activeFields(field, option);
      return within(active, path, (current, place, value) =>
        place(
          { ...initialInputs(active, linkTo), ...(current[field.key] === option && current), [field.key]: option },
          value,
        ),
      );
    });
  });
}
