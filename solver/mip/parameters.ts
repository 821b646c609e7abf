/** When a mixed-integer program is worth solving. */
export const MIP = {
  /** Past this many possible assignments, the program would not fit in WebAssembly's memory. */
  mostVariables: 150_000,
  /** The possible assignments that HiGHS can take on in one program, for each second that it has. */
  wholeVariablesASecond: 1500,
  /** The most that `auto` gives to one program, however long it has. */
  mostWholeVariables: 20_000,
};
