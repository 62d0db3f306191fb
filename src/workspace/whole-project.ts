import { openProject } from '../engine/engine.ts';
import type { Snapshot } from '../project/files.ts';
import type { Project } from '../project/project.ts';

/** Every module that is on Spring Boot 2 or 3, for the commands that migrate nothing. */
export async function openWholeProject(snapshot: Snapshot): Promise<Project> {
  const { original, onBoot3, hidden } = await openProject(snapshot, {});
  return original.including([...onBoot3, ...hidden]);
}
