import { z } from 'zod';
import { typeName } from './moved-types.ts';

export const schema = z.record(typeName, z.string().describe('Why nothing has to take its place'));

export type ObsoleteAnnotations = z.infer<typeof schema>;
