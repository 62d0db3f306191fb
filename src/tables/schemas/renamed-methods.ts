import { z } from 'zod';
import { typeName } from './moved-types.ts';

const member = {
  types: z.array(typeName).min(1).describe('By their names on the target; subtypes follow'),
  parameters: z
    .string()
    .optional()
    .describe(
      'Only calls whose arguments are these literals or have these simple types: `?` is any, `A|B` either, `...` more',
    ),
};

const rename = z.strictObject({
  ...member,
  renames: z
    .record(z.string(), z.string())
    .describe('Old name to new, for methods, constants and annotation attributes'),
});

const rewrite = z.strictObject({
  ...member,
  rewrites: z
    .record(
      z.string(),
      z.string().refine((template) => {
        const places = template.match(/\$[\d*]/g) ?? [];
        return places.every((place, index) => index === 0 || place === '$*' || place > (places[index - 1] ?? ''));
      }, 'The receiver and the arguments must keep their order'),
    )
    .describe(
      'Method, constant or `new`, to the whole new expression: `$0.` is the receiver, `$1` an argument, `$*` all, `{a.B}` a type',
    ),
});

export const schema = z.array(z.union([rename, rewrite]));

export type RenamedMethods = z.infer<typeof schema>;
