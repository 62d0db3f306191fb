// Boxes carry the repository's id in a hidden comment, which a rename does not change.

const BOX = /^- \[([ xX])\] <!-- bootlift:v1 migrate (\d{1,15}) -->/gm;

export function boxFor(repositoryId: number): string {
  return `- [ ] <!-- bootlift:v1 migrate ${repositoryId} -->`;
}

/** The repositories whose box was empty before an edit and is ticked after it. */
export function newlyTicked(before: string, after: string): number[] {
  const wasEmpty = new Set(idsOf(before, false));
  return [...new Set(idsOf(after, true))].filter((id) => wasEmpty.has(id));
}

function idsOf(body: string, ticked: boolean): number[] {
  return [...body.matchAll(BOX)].filter(([, mark]) => (mark !== ' ') === ticked).map(([, , id]) => Number(id));
}
