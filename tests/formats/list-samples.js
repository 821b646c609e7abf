/** One row a shift, an absence or a person, listed as in samples.js. */
export const LISTS = [
  [
    "Deputy",
    `First Name,Last Name,Start Date,Start Time,End Date,End Time,Location,Area,Meal Break (Mins)
Ana,Silva,2027-03-01,06:00,2027-03-01,14:00,North,Kitchen,30
Ana,Silva,2027-03-02,14:00,2027-03-02,22:00,North,Kitchen,30
Ben,Okafor,2027-03-02,06:00,2027-03-02,14:00,South,Bar,0
Ben,Okafor,2027-03-03,22:00,2027-03-04,06:00,South,Bar,45`,
  ],
  [
    "Teams Shifts",
    `Member,Work Email,Group,Start Date,Start Time,End Date,End Time,Theme Color,Custom Label,Unpaid Break (minutes),Notes,Shared
Ana Silva,ana@example.org,Floor,3/1/2027,06:00,3/1/2027,14:00,2. Blue,,30,,1. Shared
Ana Silva,ana@example.org,Floor,3/2/2027,14:00,3/2/2027,22:00,2. Blue,,,,1. Shared
Ben Okafor,ben@example.org,Stock,3/2/2027,06:00,3/2/2027,14:00,3. Green,,,"Keys, alarm",1. Shared
Ben Okafor,ben@example.org,Stock,3/3/2027,22:00,3/4/2027,06:00,3. Green,Night,,,1. Shared`,
  ],
  [
    "When I Work",
    `Schedule,Site,Position,First Name,Last Name,Employee ID,Email,Shift Start Date,Shift Start Time,Shift End Time,Unpaid Break,Scheduled Hours,Hourly Rate,Labor Cost,Status,Notes
Main,Cafe,Barista,Ana,Silva,007,,2027-03-01,6:00 am,2:00 pm,0.5,7.5,15,112.5,Published,
Main,Cafe,Barista,Ana,Silva,007,,2027-03-02,2:00 pm,10:00 pm,0,8,15,120,Published,
Main,Cafe,Cook,Ben,Okafor,012,,2027-03-02,6:00 am,2:00 pm,0,8,15,120,Published,
Main,Cafe,Cook,Ben,Okafor,012,,2027-03-03,10:00 pm,6:00 am,0,8,15,120,Published,
Main,Cafe,Cook,OpenShift,,,,2027-03-03,6:00 am,2:00 pm,0,8,0,0,Published,`,
  ],
  [
    "dates and times in one cell",
    `employee_name,shift_start,shift_end
Ana Silva,2027-03-01T06:00:00,2027-03-01T14:00:00
Ana Silva,2027-03-02 14:00,2027-03-02 22:00
Ben Okafor,2027-03-02 06:00,2027-03-02 14:00
Ben Okafor,2027-03-03 22:00,2027-03-04 06:00`,
  ],
  [
    "headings in camel case",
    `EmployeeName,ShiftDate,StartTime,EndTime
Ana Silva,20270301,600,1400
Ana Silva,20270302,1400,2200
Ben Okafor,20270302,600,1400
Ben Okafor,20270303,2200,600`,
  ],
  [
    "no header",
    `01.03.2027;Ana Silva;06:00;14:00
02.03.2027;Ana Silva;14:00;22:00
02.03.2027;Ben Okafor;06:00;14:00
03.03.2027;Ben Okafor;22:00;06:00`,
  ],
  [
    "a calendar's export",
    `Subject,Start Date,Start Time,End Date,End Time,All day event
Ana Silva,3/1/2027,6:00:00 AM,3/1/2027,2:00:00 PM,False
Ana Silva,3/2/2027,2:00:00 PM,3/2/2027,10:00:00 PM,False
Ben Okafor,3/2/2027,6:00:00 AM,3/2/2027,2:00:00 PM,False
Ben Okafor,3/3/2027,10:00:00 PM,3/4/2027,6:00:00 AM,False`,
  ],
  [
    "rows under the heading of their day",
    `Date,Name,Shift
Monday 1 March 2027,,
,Ana Silva,06:00-14:00
Tuesday 2 March 2027,,
,Ben Okafor,06:00-14:00
,Ana Silva,14:00-22:00
Wednesday 3 March 2027,,
,Ben Okafor,22:00-06:00`,
  ],
  [
    "rows under the heading of their person, with subtotals",
    `Employee,Date,Start,End,Hours
Ana Silva,,,,
,01/03/2027,06:00,14:00,8
,02/03/2027,14:00,22:00,8
Total,,,,16
Ben Okafor,,,,
,02/03/2027,06:00,14:00,8
,03/03/2027,22:00,06:00,8
Total,,,,16`,
  ],
  [
    "a night split at midnight",
    `Name,Date,From,To
Ana Silva,2027-03-01,6.00,14.00
Ana Silva,2027-03-02,14.00,22.00
Ben Okafor,2027-03-02,6.00,14.00
Ben Okafor,2027-03-03,22.00,24.00
Ben Okafor,2027-03-04,0.00,6.00`,
  ],
  [
    "absences",
    `Name,From,To,Reason,Status
Ana Silva,15/03/2027,19/03/2027,Annual leave,Approved
Ben Okafor,02/03/2027,02/03/2027,Sickness,Approved`,
    { "Ana Silva": "03-15..03-19 leave", "Ben Okafor": "03-02 sick" },
  ],
  [
    "people",
    `Staff number;Surname;First name;FTE;Mobile;Date of birth
0042;Silva;Ana;0,8;+44 7700 900001;01/02/1990
0043;Okafor;Ben;1;+44 7700 900002;05/06/1985`,
    { "Ana Silva": "", "Ben Okafor": "" },
  ],
];
