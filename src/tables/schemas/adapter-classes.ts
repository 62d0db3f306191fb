import { z } from 'zod';
import { typeName } from './moved-types.ts';

export const schema = z
  .record(typeName, typeName)
  .describe('A removed base class, to the interface whose default methods replace it');

export type AdapterClasses = z.infer<typeof schema>;
