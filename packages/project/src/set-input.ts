import { activeFields, allFields, isRecord, kinds, type Field, type Fields } from '@bentang/elements';
import { readNumber } from '@bentang/sheet';
import { InputError } from './file';
import type { ProjectContent } from './project';

function readValue(field: Field, typed: string): unknown {
  if (field.type === 'number') {
    // A command line has no number setting, so it refuses what could be read two ways.
    const [reading, other] = [readNumber(typed, field.unit, '.'), readNumber(typed, field.unit, ',')];
    if (!reading.ok) throw new InputError(reading.message.en);
    if (typed.includes(',') && other.ok && other.value !== reading.value)
      throw new InputError(`"${typed}" could be ${other.value} or ${reading.value}. Write one of these.`);
    return reading.value;
  }
  if (field.type === 'choice' || field.type === 'text' || field.type === 'link') return typed;
  try {
    return JSON.parse(typed);
  } catch {
    throw new InputError(`it is a ${field.type === 'table' ? 'table' : 'group'}, so its value must be JSON.`);
  }
}

function membersOf(field: Field, current: unknown, name: string): Fields {
  if (field.type === 'group') return field.fields;
  if (field.type !== 'variant') throw new InputError(`there is no input named "${name}" below ${field.label.en}.`);
  const option = isRecord(current) ? current[field.key] : undefined;
  const active = activeFields(field, option);
  if (!Object.hasOwn(active, name) && Object.hasOwn(allFields(field), name)) {
    throw new InputError(`"${name}" has no effect while ${field.key} is "${String(option)}". Set ${field.key} first.`);
  }
  return active;
}

function setIn(field: Field, current: unknown, [name, ...rest]: readonly string[], typed: string): unknown {
  if (name === undefined) return readValue(field, typed);
  if (field.type === 'table') {
    const rows: unknown[] = Array.isArray(current) ? current : [];
    if (!/^\d+$/.test(name) || Number(name) > rows.length)
      throw new InputError(`the table has ${rows.length} rows, counted from 0, and no row "${name}".`);
    return rows.toSpliced(
      Number(name),
      1,
      setIn({ type: 'group', label: field.label, fields: field.columns }, rows[Number(name)], rest, typed),
    );
  }
  const members = membersOf(field, current, name);
  const member = Object.hasOwn(members, name) ? members[name] : undefined;
  if (!member)
    throw new InputError(`there is no input named "${name}". The inputs there are ${Object.keys(members).join(', ')}.`);
  const values = isRecord(current) ? current : {};
  return { ...values, [name]: setIn(member, values[name], rest, typed) };
}

/** A copy of the project with one input changed. `path` is `element.input`, and `typed` is read as in a form. */
export function withInput<P extends ProjectContent>(project: P, path: string, typed: string): P {
  const [id, ...names] = path.replace(/\[(\d+)\]/g, '.$1').split('.');
  const element = project.elements.find((candidate) => candidate.id === id);
  const kind = kinds.find((candidate) => candidate.id === element?.kind);
  try {
    if (!element)
      throw new InputError(
        `there is no element "${id}". The elements are ${project.elements.map((each) => each.id).join(', ')}.`,
      );
    if (!kind) throw new InputError(`the kind "${element.kind}" is not known.`);
    const inputs = setIn({ type: 'group', label: kind.title, fields: kind.inputs }, element.inputs, names, typed);
    if (!isRecord(inputs)) throw new InputError('name an input of the element.');
    return { ...project, elements: project.elements.map((each) => (each === element ? { ...each, inputs } : each)) };
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${path}: ${error.message}`) : error;
  }
}
