import { z } from 'zod';

const packageName = z.string().regex(/^[a-z]\w*(\.[a-z]\w*)+$/);
export const typeName = z.string().regex(/^([a-z]\w*\.)+[A-Z]\w*(\.[A-Z]\w*)*$/);

export const schema = z.strictObject({
  packages: z.record(packageName, packageName).describe('Old name to new; subpackages follow'),
  types: z.record(typeName, typeName).describe('Old name to new, with dots for nesting; these win over packages'),
});

export type MovedTypes = z.infer<typeof schema>;
