// Loads the parts that the build has cut from the WebAssembly module. The page and each worker do this
// for themselves, as each has its own instance. The build lists every part's files in calls to `partLoader`.

type ModuleSource = (file: string) => Promise<WebAssembly.Module>;

let mainExports: WebAssembly.Exports;
let source: ModuleSource;
const instances = new Map<string, Promise<unknown>>();

export function connectParts(exports: object, moduleSource: ModuleSource): void {
  mainExports = exports as WebAssembly.Exports;
  source = moduleSource;
}

/** Instantiating a file puts its functions in the main module's table. A failure is tried again the next time. */
function instantiate(file: string): Promise<unknown> {
  const instance =
    instances.get(file) ??
    source(file).then((module) => WebAssembly.instantiate(module, { __wasm_split: mainExports }));
  instances.set(file, instance);
  instance.catch(() => instances.delete(file));
  return instance;
}

/** The function that `wasm_split_helpers` calls for one part. It reports back through the main module's table. */
export function partLoader(files: string[]): (callback: number, data: number) => Promise<void> {
  return async (callback, data) => {
    let hasLoaded = true;
    try {
      await Promise.all(files.map(instantiate));
    } catch (error) {
      console.error(error);
      hasLoaded = false;
    }
    (mainExports.__indirect_function_table as WebAssembly.Table).get(callback)(data, hasLoaded);
  };
}
