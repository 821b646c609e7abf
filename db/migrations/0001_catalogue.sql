CREATE TABLE "period_links" (
	"previous_id" text PRIMARY KEY NOT NULL,
	"next_id" text NOT NULL,
	"previous_head" integer,
	"next_head" integer,
	CONSTRAINT "period_links_next_id_unique" UNIQUE("next_id")
);
--> statement-breakpoint
CREATE TABLE "versions" (
	"id" serial PRIMARY KEY NOT NULL,
	"roster_id" text NOT NULL,
	"name" text NOT NULL,
	"author_name" text NOT NULL,
	"at" timestamp with time zone DEFAULT now() NOT NULL,
	"data" "bytea" NOT NULL
);
--> statement-breakpoint
ALTER TABLE "period_links" ADD CONSTRAINT "period_links_previous_id_rosters_id_fk" FOREIGN KEY ("previous_id") REFERENCES "public"."rosters"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "period_links" ADD CONSTRAINT "period_links_next_id_rosters_id_fk" FOREIGN KEY ("next_id") REFERENCES "public"."rosters"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "versions" ADD CONSTRAINT "versions_roster_id_rosters_id_fk" FOREIGN KEY ("roster_id") REFERENCES "public"."rosters"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "versions_roster_id_index" ON "versions" USING btree ("roster_id");