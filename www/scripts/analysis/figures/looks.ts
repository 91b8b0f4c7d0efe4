// Series look as the strategies of the Compare view do.

let looks: [string, string][] = [];

export function useLooks(given: [string, string][]): void {
  looks = given;
}

export function look(index: number): { colour: string; dash: string } {
  const [colour, dash] = looks[index % looks.length] ?? ["currentColor", "none"];
  return { colour, dash };
}
