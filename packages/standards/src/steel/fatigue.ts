import { text, type Choice, type Provision, type Quantity, type Sheet } from '@bentang/sheet';

export const fatigueLabel = {
  constant: text('Detail constant', 'Konstanta detail'),
  threshold: text('Fatigue threshold', 'Ambang fatik'),
  resistance: text('Permissible stress range', 'Rentang tegangan izin'),
  categories: text('Fatigue detail categories', 'Kategori detail fatik'),
};

export type FatigueCategory = 'A' | 'B' | "B'" | 'C' | 'D' | 'E' | "E'";

export interface FatigueCurves {
  readonly provision: Provision;
  /** The standards class the toe of a transverse stiffener differently, so it goes by name. */
  stressRange(
    s: Sheet,
    detail: Choice<FatigueCategory> | FatigueCategory | 'stiffener-toe',
    cycles: Quantity,
  ): Quantity;
}
