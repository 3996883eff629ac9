import { fill, problemAt, type Problem, type Quantity, type Text } from '@bentang/sheet';

/** A problem on `blamed`, unless all is well. `values` fill the message. */
export function unless(
  holds: boolean,
  blamed: Quantity,
  message: Text,
  values: Parameters<typeof fill>[1] = {},
): Problem[] {
  return holds ? [] : [problemAt(blamed, fill(message, values))];
}
