// A browser loads its fonts, and its own styles for controls, when it first needs them. On a slow device that
// would hold up the first chart, so they are called for while the page has nothing to do but wait for its module.

const TAGS = ["button", "select", "input", "details", "table", "small", "b"];

/** It leaves nothing behind. */
export function warmUpRendering(): void {
  const sample = document.createElement("div");
  for (const tag of TAGS) sample.appendChild(document.createElement(tag)).textContent = "1%";
  document.body.appendChild(sample).getBoundingClientRect();
  sample.remove();
  const canvas = document.createElement("canvas").getContext("2d");
  if (!canvas) return;
  for (const weight of ["normal", "bold"]) {
    canvas.font = `${weight} 12px system-ui`;
    canvas.fillText("1%", 0, 0);
  }
}
