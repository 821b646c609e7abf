import { workbook } from "./files.js";
import { EARLY } from "./samples.js";

/** Listed as in samples.js. */

export const LANGUAGES = [
  [
    "Italian",
    `Turni marzo 2027
Dipendente;lun 1;mar 2;mer 3;gio 4;ven 5;Ore
Ana Silva;6,00-14,00;14,00-22,00;riposo;R;R;16
Ben Okafor;R;6,00-14,00;22,00-6,00;R;R;16`,
  ],
  [
    "Dutch",
    `Rooster week 9 2027
Naam;ma 1-3;di 2-3;wo 3-3;do 4-3;vr 5-3
Ana Silva;6:00-14:00;14:00-22:00;vrij;vrij;vrij
Ben Okafor;vrij;6:00-14:00;22:00-6:00;vrij;vrij`,
  ],
  [
    "Swedish",
    `Namn;mån 1/3;tis 2/3;ons 3/3;tors 4/3
Ana Silva;06-14;14-22;;
Ben Okafor;;06-14;22-06;`,
  ],
  [
    "Portuguese",
    `Escala de março de 2027
Nome;01/mar;02/mar;03/mar;04/mar
Ana Silva;06h00-14h00;14h00 às 22h00;folga;folga
Ben Okafor;folga;06h-14h;22h-06h;folga`,
  ],
  [
    "Russian",
    `График работы на март 2027
ФИО;1;2;3;4;5;6;Итого
Ana Silva;6-14;14-22;;;;;16
Ben Okafor;;6-14;22-6;;;;16`,
  ],
  [
    "Czech",
    `Rozpis služeb březen 2027
Jméno;1.;2.;3.;4.;5.;6.
Ana Silva;6-14;14-22;;;;
Ben Okafor;;6-14;22-6;;;`,
  ],
  [
    "Finnish",
    `Nimi;ma 1.3.;ti 2.3.;ke 3.3.
Ana Silva;6-14;14-22;
Ben Okafor;;6-14;22-6`,
  ],
  [
    "Hungarian",
    `Név;2027. 03. 01.;2027. 03. 02.;2027. 03. 03.
Ana Silva;6-14;14-22;
Ben Okafor;;6-14;22-6`,
  ],
];

export const WORKBOOKS = [
  [
    "a sheet named for its month",
    await workbook({
      "Mar 27": [
        ["Name", 1, 2, 3, 4, 5, 6],
        ["Ana Silva", "E", "L"],
        ["Ben Okafor", null, "E", "N"],
      ],
      Contacts: [
        ["Name", "Phone"],
        ["Ana Silva", "0770"],
        ["Ben Okafor", "0771"],
      ],
    }),
  ],
  [
    "a sheet for each person",
    await workbook({
      "Ana Silva": [
        ["Date", "Start", "End"],
        ["2027-03-01", "06:00", "14:00"],
        ["2027-03-02", "14:00", "22:00"],
      ],
      "Ben Okafor": [
        ["Date", "Start", "End"],
        ["2027-03-02", "06:00", "14:00"],
        ["2027-03-03", "22:00", "06:00"],
      ],
    }),
  ],
  [
    "Teams workbook",
    await workbook({
      Shifts: [
        ["Member", "Work Email", "Group", "Start Date", "Start Time", "End Date", "End Time"],
        [
          "Ana Silva",
          "a@example.org",
          "G",
          new Date("2027-03-01"),
          "06:00",
          new Date("2027-03-01"),
          "14:00",
        ],
      ],
      "Time Off": [
        [
          "Member",
          "Work Email",
          "Start Date",
          "Start Time",
          "End Date",
          "End Time",
          "Time Off Reason",
          "Theme Color",
        ],
        [
          "Ben Okafor",
          "b@example.org",
          new Date("2027-03-02"),
          "00:00",
          new Date("2027-03-04"),
          "00:00",
          "Vacation",
          "Gray",
        ],
      ],
      "Day Notes": [
        ["Date", "Note"],
        [new Date("2027-03-02"), "Stock take"],
      ],
      "Open Shifts": [
        ["Group", "Start Date", "Start Time", "End Date", "End Time", "Open Slots"],
        ["G", new Date("2027-03-02"), "06:00", new Date("2027-03-02"), "14:00", 2],
      ],
      Members: [
        ["Member", "Work Email"],
        ["Ana Silva", "a@example.org"],
        ["Ben Okafor", "b@example.org"],
      ],
    }),
    { "Ana Silva": `03-01 ${EARLY}`, "Ben Okafor": "03-02..03-03 leave" },
  ],
  [
    "leave in merged cells",
    await workbook({
      R: [
        ["Name", ...[1, 2, 3, 4].map((d) => new Date(`2027-03-0${d}`))],
        ["Ana Silva", "E", { value: "Annual leave", columnSpan: 3 }, null, null],
      ],
    }),
    { "Ana Silva": `03-01 ${EARLY}, 03-02..03-04 leave` },
  ],
];
