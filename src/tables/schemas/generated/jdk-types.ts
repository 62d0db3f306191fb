import { z } from 'zod';

/** By package, the simple names of its public types, separated by spaces. */
export const schema = z.record(z.string().startsWith('java.'), z.string().regex(/^\w+( \w+)*$/));

export type JdkTypes = z.infer<typeof schema>;
