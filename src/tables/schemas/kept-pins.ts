import { z } from 'zod';

export const schema = z
  .array(z.string().regex(/^[\w.*-]+:[\w.*-]+$/))
  .describe(
    'Managed libraries whose older versions work with Boot 3, and that are often pinned to suit a server or stored data',
  );

export type KeptPins = z.infer<typeof schema>;
