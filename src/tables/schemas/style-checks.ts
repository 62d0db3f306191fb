import { z } from 'zod';

export const schema = z.array(
  z.strictObject({
    name: z.string(),
    plugins: z.array(z.string()).describe('Maven coordinates and Gradle ids'),
    maven: z.string().describe('The goal to run'),
    gradle: z.string().optional(),
    checksImportOrder: z.boolean(),
    onlyChecks: z.literal(true).optional().describe('Its command lists faults and fixes none'),
  }),
);

export type StyleCheck = z.infer<typeof schema>[number];
