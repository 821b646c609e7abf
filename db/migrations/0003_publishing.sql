CREATE TABLE "publications" (
	"roster_id" text PRIMARY KEY NOT NULL,
	"head" integer NOT NULL,
	"at" timestamp with time zone DEFAULT now() NOT NULL,
	"author_name" text NOT NULL,
	"name" text NOT NULL,
	"time_zone" text NOT NULL,
	"last_date" text NOT NULL,
	"digest" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "published_lines" (
	"roster_id" text NOT NULL,
	"person_id" text NOT NULL,
	"name" text NOT NULL,
	"shifts" json NOT NULL,
	CONSTRAINT "published_lines_roster_id_person_id_pk" PRIMARY KEY("roster_id","person_id")
);
--> statement-breakpoint
CREATE TABLE "staff_links" (
	"roster_id" text NOT NULL,
	"person_id" text NOT NULL,
	"token" text,
	CONSTRAINT "staff_links_roster_id_person_id_pk" PRIMARY KEY("roster_id","person_id"),
	CONSTRAINT "staff_links_token_unique" UNIQUE("token")
);
--> statement-breakpoint
ALTER TABLE "publications" ADD CONSTRAINT "publications_roster_id_rosters_id_fk" FOREIGN KEY ("roster_id") REFERENCES "public"."rosters"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "published_lines" ADD CONSTRAINT "published_lines_roster_id_rosters_id_fk" FOREIGN KEY ("roster_id") REFERENCES "public"."rosters"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "staff_links" ADD CONSTRAINT "staff_links_roster_id_rosters_id_fk" FOREIGN KEY ("roster_id") REFERENCES "public"."rosters"("id") ON DELETE cascade ON UPDATE no action;