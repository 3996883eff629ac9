import { usePreferences } from '../_i18n/provider';

/** In full, since money is not rounded to significant digits. */
export function useFigure(): (value: number, decimals?: number) => string {
  const { mark } = usePreferences();
  return (value, decimals = 0) =>
    value
      .toLocaleString('en', { minimumFractionDigits: decimals, maximumFractionDigits: decimals })
      .replaceAll(',', '\u202f')
      .replace('.', mark);
}
