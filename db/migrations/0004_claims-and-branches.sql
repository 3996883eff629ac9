CREATE TABLE "branches" (
	"project_id" uuid PRIMARY KEY NOT NULL,
	"source_id" uuid NOT NULL,
	"root_id" uuid NOT NULL
);
--> statement-breakpoint
CREATE TABLE "claims" (
	"project_id" uuid NOT NULL,
	"element" text NOT NULL,
	"claimed_on" text NOT NULL,
	"subject_id" text NOT NULL,
	"printed" text NOT NULL,
	"mark" text NOT NULL,
	"note" text NOT NULL,
	"user_id" uuid NOT NULL,
	"created_at" timestamp with time zone DEFAULT clock_timestamp() NOT NULL,
	CONSTRAINT "claims_project_id_element_claimed_on_subject_id_pk" PRIMARY KEY("project_id","element","claimed_on","subject_id")
);
--> statement-breakpoint
ALTER TABLE "branches" ADD CONSTRAINT "branches_project_id_projects_id_fk" FOREIGN KEY ("project_id") REFERENCES "public"."projects"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "branches" ADD CONSTRAINT "branches_source_id_projects_id_fk" FOREIGN KEY ("source_id") REFERENCES "public"."projects"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "branches" ADD CONSTRAINT "branches_root_id_projects_id_fk" FOREIGN KEY ("root_id") REFERENCES "public"."projects"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "claims" ADD CONSTRAINT "claims_project_id_projects_id_fk" FOREIGN KEY ("project_id") REFERENCES "public"."projects"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "claims" ADD CONSTRAINT "claims_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "branches_root_id_index" ON "branches" USING btree ("root_id");