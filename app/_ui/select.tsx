import type { ReactNode } from 'react';
import { classes } from './classes';

interface SelectProps<Value> {
  readonly label: string;
  readonly value: Value;
  readonly options: readonly { readonly value: Value; readonly label: string }[];
  readonly className?: string;
  readonly onChange: (value: Value) => void;
}

export function Select<Value extends string | number>({
  label,
  value,
  options,
  className,
  onChange,
}: SelectProps<Value>): ReactNode {
  return (
    <select
      aria-label={label}
      className={classes('control truncate pointer-coarse:min-h-9', className)}
      value={value}
      onChange={({ target }) => onChange(options[target.selectedIndex]?.value ?? value)}
    >
      {options.map((option) => (
        <option key={option.value} value={option.value}>
          {option.label}
        </option>
      ))}
    </select>
  );
}
