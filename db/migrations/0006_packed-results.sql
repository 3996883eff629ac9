ALTER TABLE "element_results" ALTER COLUMN "result" SET DATA TYPE bytea USING convert_to("result"::text, 'UTF8');--> statement-breakpoint
ALTER TABLE "document_jobs" ADD COLUMN "attempt" integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "element_results" ADD COLUMN "encoding" text DEFAULT 'json' NOT NULL;