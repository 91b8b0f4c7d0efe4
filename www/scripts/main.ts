// One script serves as the page's and as its workers', so that it is downloaded once.

import { initSync, Simulator } from "bindings/explorer";
import { startPage } from "./page";
import { jobHandler } from "./worker";

if (typeof document === "undefined") self.onmessage = jobHandler({ initSync, Simulator });
else startPage();
