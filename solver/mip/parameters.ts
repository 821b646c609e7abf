/** The tuning of the mixed-integer programs. */

/** When a mixed-integer program is worth solving, whole or in parts. */
export const MIP = {
  /** The size of the first part that is solved. */
  firstPartVariables: 400,
  /** The most for one part. */
  secondsAPart: 0.8,
  /** Past this many possible assignments, the program would not fit in WebAssembly's memory. */
  mostVariables: 150_000,
  /** The possible assignments that HiGHS can take on in one program, for each second that it has. */
  wholeVariablesASecond: 1500,
  /** The most that `auto` gives to one program, however long it has. */
  mostWholeVariables: 20_000,
  /** Past this, writing a program takes longer than a neighbourhood is worth. */
  mostPartVariables: 60_000,
};
