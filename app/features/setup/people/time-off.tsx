import { Absences } from "./absences.tsx";
import { Wishes } from "./wishes.tsx";

export default function TimeOff() {
  return (
    <>
      <Absences />
      <Wishes />
    </>
  );
}
