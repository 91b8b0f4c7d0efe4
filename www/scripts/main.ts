// One script serves as the page's and as its workers', so that it is downloaded once.

import { startPage } from "./page";
import { startWorker } from "./worker";

if (typeof document === "undefined") startWorker();
else startPage();
