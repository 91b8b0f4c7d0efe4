// Reports to a SCORM 1.2 course player, from inside a package.

interface CoursePlayer {
  LMSInitialize(nothing: ""): string;
  LMSGetValue(name: string): string;
  LMSSetValue(name: string, value: string): string;
  LMSCommit(nothing: ""): string;
  LMSFinish(nothing: ""): string;
}

const STATUS = "cmi.core.lesson_status";

/** A player puts its interface on a window above ours, or above the one that opened ours. */
function findPlayer(start: Window | null): CoursePlayer | undefined {
  for (let frame = start; frame; frame = frame.parent === frame ? null : frame.parent) {
    try {
      const { API } = frame as Window & { API?: CoursePlayer };
      if (API) return API;
    } catch {
      // A window of another origin cannot hold it.
    }
  }
  return undefined;
}

/** It is out of 100, and replaces that of any earlier attempt. */
function reportScore(player: CoursePlayer, score: number | null): void {
  if (score === null) return;
  for (const [name, value] of Object.entries({ min: 0, max: 100, raw: score })) {
    player.LMSSetValue(`cmi.core.score.${name}`, String(value));
  }
  player.LMSCommit("");
}

/** Gives nothing if the package is not in a course. */
export function joinCourse(): CoursePlayer | undefined {
  const player = findPlayer(window) ?? findPlayer(top?.opener);
  return player && String(player.LMSInitialize("")) === "true" ? player : undefined;
}

export function learnerIn(player: CoursePlayer | undefined): string {
  return String(player?.LMSGetValue("cmi.core.student_id") ?? "");
}

/** A lesson is complete at its end, and a plain scenario once its results are in. */
export function reportToCourse(player: CoursePlayer, hasLesson: boolean, events: EventTarget): void {
  const setStatus = (status: string): void => {
    if (["completed", "passed", status].includes(player.LMSGetValue(STATUS))) return;
    player.LMSSetValue(STATUS, status);
    player.LMSCommit("");
  };
  setStatus("incomplete");
  addEventListener("pagehide", () => player.LMSFinish(""), { once: true });
  if (hasLesson) {
    events.addEventListener("lesson-complete", (event) => {
      reportScore(player, (event as CustomEvent<number | null>).detail);
      setStatus("completed");
    });
    return;
  }
  const completeIfDone = (): void => {
    if (document.documentElement.dataset.state === "done") setStatus("completed");
  };
  events.addEventListener("change", completeIfDone);
  completeIfDone();
}
