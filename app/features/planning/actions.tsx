import type { Session } from "../../session/session.ts";
import { AbsenceDialog, type AbsenceStart } from "./absence-dialog.tsx";

/** What any view can ask the page to do. */

export function openAbsence(session: Session, start: AbsenceStart = {}): void {
  session.showDialog((close) => (
    <AbsenceDialog {...start} onClose={close} onRepair={() => startRepair(session)} />
  ));
}

/** Covers the shifts that absences collide with, and mends the findings with these keys. */
export function startRepair(session: Session, findings?: string[]): void {
  session.panel.set("repair");
  session.job("repair").start({ kind: "repair", now: session.now(), findings });
}

export const openSolve = (session: Session) => session.panel.set("solve");
