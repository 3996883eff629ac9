import { z } from 'zod';
import { estimator } from '@bentang/documents/estimate';
import { ELEMENT_ID, LEAST_TARGET, sizeElement, SIZING_SECONDS } from '@bentang/project';
import { defineAid } from './aid';

const bound = z.union([z.number(), z.string().max(60)]).optional();

export const size = defineAid({
  permission: 'edit',
  order: z.object({
    elementId: z.string().regex(ELEMENT_ID),
    target: z.number().min(LEAST_TARGET).max(1).optional(),
    free: z
      .array(z.object({ id: z.string().max(200), from: bound, to: bound }))
      .max(1000)
      .optional(),
    ignoreLinked: z.boolean().optional(),
  }),
  run: (content, order, onProgress) =>
    sizeElement(content, order, { estimator, onProgress, isLate: () => process.uptime() > SIZING_SECONDS }),
});
