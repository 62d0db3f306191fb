import { z } from 'zod';

const advice = { message: z.string().min(1), fix: z.string().min(1) };
const names = z.array(z.string().min(1)).min(1);

export const schema = z.strictObject({
  /** Dependencies, as `group:artifact` with `*`, that do not work in a native image as they are. */
  libraries: z.array(z.strictObject({ coordinates: names, ...advice })),
  /** Types, or whole packages, whose use does not work there. */
  types: z.array(z.strictObject({ names, ...advice })),
  /** Settings that do not work there. */
  settings: z.array(z.strictObject({ key: z.string(), value: z.string(), ...advice })),
  /** Keys, with `*`, whose value decides which beans Boot's auto-configuration creates. */
  switches: names,
  /** Keys, with `*`, that decide it by being set at all. */
  triggers: names,
});

export type NativeObstacles = z.infer<typeof schema>;
