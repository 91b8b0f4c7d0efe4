// Run by the build: node write-single-file.mjs RELEASE_FOLDER OUTPUT

import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { singleFile } from "./single-file";

const [folder = "", output = ""] = process.argv.slice(2);
await writeFile(output, await singleFile((name) => readFile(join(folder, name)), {}));
