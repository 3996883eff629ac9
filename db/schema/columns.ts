import { sql } from 'drizzle-orm';
import { bigint, customType, timestamp } from 'drizzle-orm/pg-core';

export const bytes = customType<{ data: Uint8Array; driverData: Buffer }>({
  dataType: () => 'bytea',
  toDriver: (value) => Buffer.from(value),
});

export const createdAt = timestamp({ withTimezone: true })
  .notNull()
  .default(sql`clock_timestamp()`);

export const serial = { id: bigint({ mode: 'number' }).primaryKey().generatedAlwaysAsIdentity() };
