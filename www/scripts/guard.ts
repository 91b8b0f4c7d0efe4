// The build writes this into the page itself, in a form that old browsers can read. It speaks up if the main script never runs.

import { fail, isTooOld } from "./failure";
import { firstLanguage, markLanguage } from "./language";

document.documentElement.dataset.guarded = "";
// By now, the main script has run and removed the notice, or else it never will.
addEventListener("DOMContentLoaded", () => {
  if (!document.getElementById("stalled")) return;
  markLanguage(firstLanguage(undefined));
  fail(isTooOld() ? "old-browser" : "script-missing");
});
