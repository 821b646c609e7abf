/** Made-up sheets in the shapes that people use: a title, the file, and what each person does in it. */

export const [EARLY, LATE, NIGHT, DAY] = [
  "06:00-14:00",
  "14:00-22:00",
  "22:00-06:00",
  "09:00-17:00",
];

/** The week that most of the samples hold. */
export const WEEK = {
  "Ana Silva": `03-01 ${EARLY}, 03-02 ${LATE}`,
  "Ben Okafor": `03-02 ${EARLY}, 03-03 ${NIGHT}`,
};
const SURNAME_FIRST = { "Silva, Ana": WEEK["Ana Silva"], "Okafor, Ben": WEEK["Ben Okafor"] };

export const GRIDS = [
  [
    "times in the cells",
    `Name,2027-03-01,2027-03-02,2027-03-03
Ana Silva,06:00-14:00,14:00-22:00,
Ben Okafor,,06:00-14:00,22:00-06:00`,
  ],
  [
    "headers such as SA 01, a draft date, the name header below, and the header again at the foot",
    `Draft: 2/12/2027
March 2027
,MO 01,TU 02,WE 03,TH 04,FR 05,SA 06,SU 07
Name
Ana Silva, 6:00-14:00 GC,14:00-22:00,OFF,(/),OFF,OFF,OFF
Ben Okafor,(/),6:00a-2:00p,10:00p-6:00a,OFF,,,
,MO 01,TU 02,WE 03,TH 04,FR 05,SA 06,SU 07`,
  ],
  [
    "Last, First on every second row, and a row that continues the person above",
    `Employee,3/1/2027,3/2/2027,3/3/2027,3/4/2027,3/5/2027
"Silva, Ana",6am-2pm,,,,
,,2pm-10pm,,,
"Okafor, Ben",,6am-2pm,,,
,,,10pm-6am,,`,
    SURNAME_FIRST,
  ],
  [
    "a night split at midnight",
    `Name,1 Mar 2027,2 Mar 2027,3 Mar 2027,4 Mar 2027
Ana Silva,0600-1400,1400-2200,,
Ben Okafor,,0600-1400,22:00-24:00,0:00-6:00`,
  ],
  [
    "a legend at the foot, totals and a section heading",
    `Ward 7 off duty - March 2027
,,Mon,Tue,Wed,Thu,Fri,
Name,Band,1,2,3,4,5,Total
Registered nurses
Ana Silva,5,A,B,,,,16
Ben Okafor,6,,A,C,,,16
Total on shift,,1,2,1,0,0,

Key
A,Early,06:00-14:00
B,Late,14:00-22:00
C,Night,22:00-06:00`,
  ],
  [
    "a German plan with a legend in one cell",
    `Dienstplan März 2027;;;;;;;
Mitarbeiter;Mo 01.03.;Di 02.03.;Mi 03.03.;Do 04.03.;Fr 05.03.;Soll;Ist
Ana Silva;F;S;-;-;-;38,5;15,4
Ben Okafor;-;F;N;-;-;38,5;15,4
;;;;;;;
F = 6.00-14.00 Uhr, S = 14.00-22.00 Uhr, N = 22.00-6.00 Uhr`,
  ],
  [
    "a French plan",
    `Planning du 1er au 5 mars 2027
Salarié;lundi 1 mars;mardi 2 mars;mercredi 3 mars;jeudi 4 mars;vendredi 5 mars
Ana Silva;6h-14h;14h00 - 22h00;Repos;Repos;Repos
Ben Okafor;Repos;6h à 14h;22h/6h;Repos;Repos`,
  ],
  [
    "a start and an end column for each day",
    `Week commencing 01/03/2027
,Monday,,Tuesday,,Wednesday,,Thursday,,Hours
Name,In,Out,In,Out,In,Out,In,Out,
Ana Silva,06:00,14:00,14:00,22:00,,,,,16
Ben Okafor,,,06:00,14:00,22:00,06:00,,,16`,
  ],
  [
    "a start and an end row for each person",
    `Name,,01/03/2027,02/03/2027,03/03/2027
Ana Silva,Start,06:00,14:00,
,Finish,14:00,22:00,
,Hours,8,8,0
Ben Okafor,Start,,06:00,22:00
,Finish,,14:00,06:00
,Hours,0,8,8`,
  ],
  [
    "an hours column after each day",
    `Staff,Mon 1 Mar,Hrs,Tue 2 Mar,Hrs,Wed 3 Mar,Hrs,Total
Ana Silva,6-14,8,14-22,8,,0,16
Ben Okafor,,0,6-14,8,22-6,8,16`,
  ],
  [
    "dates down the side and people across",
    `Date,Day,Ana Silva,Ben Okafor,Notes
01/03/2027,Mon,Early,,
02/03/2027,Tue,Late,Early,Fire drill
03/03/2027,Wed,,Night,`,
  ],
  [
    "first and last names apart, with a counter, a phone and a role",
    `No.,Surname,First name,Phone,Role,1-Mar-27,2-Mar-27,3-Mar-27
1,Silva,Ana,07700 900001,Nurse,E,L,
2,Okafor,Ben,07700 900002,Carer,,E,N`,
  ],
  [
    "one block for each week",
    `Week 9,Mon 01/03,Tue 02/03,Wed 03/03,Thu 04/03,Fri 05/03
Ana Silva,E,L,,,
Ben Okafor,,E,N,,

Week 10,Mon 08/03,Tue 09/03,Wed 10/03,Thu 11/03,Fri 12/03
Ben Okafor,AL,AL,,,
Ana Silva,,,,,N`,
    {
      "Ana Silva": `${WEEK["Ana Silva"]}, 03-12 ${NIGHT}`,
      "Ben Okafor": `${WEEK["Ben Okafor"]}, 03-08..03-09 leave`,
    },
  ],
  [
    "months named over day numbers that turn over",
    `2027,February,,,March,,
,26,27,28,1,2,3
Ana Silva,,,,E,L,
Ben Okafor,,,,,E,N`,
  ],
  [
    "a year and a month in cells of their own",
    `Year:,2027,Month:,3
Name,1,2,3,4,5,6,7
Ana Silva,E,L,,,,,
Ben Okafor,,E,N,,,,`,
  ],
  [
    "a Spanish plan with one-letter weekdays",
    `CUADRANTE MARZO 2027
;L;M;X;J;V;S;D
NOMBRE;1;2;3;4;5;6;7
Ana Silva;M;T;L;L;L;L;L
Ben Okafor;L;M;N;L;L;L;L`,
  ],
  [
    "a week number and weekdays only",
    `Schichtplan KW 9 2027
Name;Montag;Dienstag;Mittwoch;Donnerstag;Freitag
Ana Silva;Früh;Spät;frei;frei;frei
Ben Okafor;frei;Früh;Nacht;frei;frei`,
  ],
  [
    "a week ending on a date",
    `Week ending 7th March 2027
Name,Mon,Tue,Wed,Thu,Fri,Sat,Sun
Ana Silva,6 - 2pm,2pm - 10,,,,,
Ben Okafor,,6am to 2pm,10pm – 6am,,,,`,
  ],
  [
    "a legend to the right",
    `Name,01.03.2027,02.03.2027,03.03.2027,,Code,From,To
Ana Silva,S1,S2,,,S1,6:00,14:00
Ben Okafor,,S1,S3,,S2,14:00,22:00
,,,,,S3,22:00,6:00`,
  ],
  [
    "a legend above",
    `D1 06:00-14:00,D2 14:00-22:00,D3 22:00-06:00

Name,2027/03/01,2027/03/02,2027/03/03
Ana Silva,D1,D2,
Ben Okafor,,d1,D3*`,
  ],
  [
    "split shifts, and a weekday over its date in one cell",
    `Name,"Mon\n1/3/27","Tue\n2/3/27","Wed\n3/3/27"
Ana Silva,"8:00-12:00\n17:00-21:00",08:00-12:00 / 17:00-21:00,Sick`,
    {
      "Ana Silva":
        "03-01 08:00-12:00, 03-01 17:00-21:00, 03-02 08:00-12:00, 03-02 17:00-21:00, 03-03 sick",
    },
  ],
  [
    "an empty margin, and a pay rate beside the names",
    `,,,,,,
,,Shop rota,,,,
,,,,,,
,Employee,Rate,"March 1, 2027","March 2, 2027","March 3, 2027",Cost
,Ana Silva,£11.50,6:00 AM - 2:00 PM,2:00 PM - 10:00 PM,OFF,£184.00
,Ben Okafor,£12.00,OFF,6:00 AM - 2:00 PM,10:00 PM - 6:00 AM,£192.00`,
  ],
  [
    "a row of shifts under each person's row of places",
    `Name,Mon 1 Mar 2027,Tue 2 Mar 2027,Wed 3 Mar 2027
Ana Silva,06:00-14:00,14:00-22:00,
,Till,Floor,
Ben Okafor,,06:00-14:00,22:00-06:00
,,Till,Stock`,
  ],
  [
    "a column of ticks for each shift of each day",
    `,01/03/2027,,,02/03/2027,,,03/03/2027,,
Name,Early,Late,Night,Early,Late,Night,Early,Late,Night
Ana Silva,x,,,,x,,,,
Ben Okafor,,,,x,,,,,x`,
  ],
];

export const NAME_GRIDS = [
  [
    "dates down the side, day first, with no times",
    `Date,On-Call
11/03/2027,Ana Silva
12/03/2027,Ben Okafor
13/03/2027,Ana Silva`,
    { "Ana Silva": `03-11 ${DAY}, 03-13 ${DAY}`, "Ben Okafor": `03-12 ${DAY}` },
  ],
  [
    "a column for each shift",
    `Day,Date,Early (06:00-14:00),Late (14:00-22:00),Night (22:00-06:00),Comments
Mon,1 March 2027,Ana Silva,,,
Tue,2 March 2027,Ben Okafor,Ana Silva,TBC,swap agreed
Wed,3 March 2027,,-,Ben Okafor,`,
  ],
  [
    "a row for each shift",
    `Shift,Time,Mon 01/03/2027,Tue 02/03/2027,Wed 03/03/2027
Morning,06:00-14:00,Ana Silva,Ben Okafor,
Afternoon,14:00-22:00,,Ana Silva,
Night,22:00-06:00,,,Ben Okafor`,
  ],
  [
    "several names in a cell, and a column for leave",
    `Date;Day shift 9-17;Annual leave
01.03.2027;Ana, Ben;
02.03.2027;Ben & Cy;Ana
03.03.2027;Cy / Ben;Ana`,
    {
      Ana: `03-01 ${DAY}, 03-02..03-03 leave`,
      Ben: `03-01 ${DAY}, 03-02 ${DAY}, 03-03 ${DAY}`,
      Cy: `03-02 ${DAY}, 03-03 ${DAY}`,
    },
  ],
  [
    "day numbers down the side under a month",
    `Bereitschaft März 2027
Tag;;Frühdienst;Spätdienst;Nachtdienst
1;Mo;Ana Silva;;
2;Di;Ben Okafor;Ana Silva;
3;Mi;;;Ben Okafor
4;Do;;;
5;Fr;;;`,
  ],
  [
    "a wall calendar",
    `On call - March 2027
Monday,Tuesday,Wednesday,Thursday,Friday,Saturday,Sunday
1,2,3,4,5,6,7
Ana,Ben,,,,,
8,9,10,11,12,13,14
Ben,,,,,,Ana`,
    { Ana: `03-01 ${DAY}, 03-14 ${DAY}`, Ben: `03-02 ${DAY}, 03-08 ${DAY}` },
  ],
  [
    "a row for each week, with its first and last day",
    `From,To,Primary
2027-03-01,2027-03-02,Ana
2027-03-03,2027-03-04,Ben`,
    { Ana: `03-01 ${DAY}, 03-02 ${DAY}`, Ben: `03-03 ${DAY}, 03-04 ${DAY}` },
  ],
];
