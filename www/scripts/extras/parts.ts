// The parts of the Compare view that an embed or a lesson can show or lock.
// The views name the same ones, and a browser test shows each alone.

export const CONTROLS = [
  "vector",
  "baseline",
  "ratio",
  "k",
  "strategies",
  "editing",
  "coverage",
  "frequency",
  "nets",
  "years",
  "drug",
  "missed",
  "stopping",
  "more",
];
export const OUTPUTS = ["finding", "chart", "measures", "table", "further"];
