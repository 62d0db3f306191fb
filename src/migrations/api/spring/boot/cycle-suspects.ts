import type { SourceFile } from '../../../../project/source-file.ts';
import { declaredNames } from '../../../../project/types/type-index.ts';

// Parsing every component would cost more than all other rules together, so a coarse graph of files comes first.

const STEREOTYPE =
  /@(Component|Service|Repository|(Rest)?Controller|Configuration|SpringBootApplication|Named|EnableWebSecurity)/;
const SUPERTYPES = /\b(?:extends|implements)\s[^{;(]*|\bclass\b[^{]*:[^{]*/g;
const BEAN_HEADS = /@Bean\b[^;]*/g;
const INJECTED = /@(?:Autowired|Inject|Resource)\b[^;{]*|\bfinal\s[^;=(]*;/g;
const TYPE_NAME = /\b[A-Z]\w*/g;

/** The components whose text allows them to lie on a cycle of beans, or between two. It errs towards too many. */
export function cycleSuspects(sources: readonly SourceFile[]): SourceFile[] {
  const declaring = new Map(sources.flatMap((source) => [...declaredNames(source.file)].map((name) => [name, source])));
  const lineageOf = (source: SourceFile): SourceFile[] => {
    const lineage = new Set([source]);
    for (const member of lineage)
      for (const name of supertypeNamesIn(member)) lineage.add(declaring.get(name) ?? member);
    return [...lineage];
  };

  let suspects = sources
    .filter(({ isTest, text }) => !isTest && STEREOTYPE.test(text))
    .map((source) => {
      const made = namesIn(source.text.match(BEAN_HEADS));
      const files = [source, ...made.flatMap((name) => declaring.get(name) ?? [])].flatMap(lineageOf);
      const provides = [...made, ...files.flatMap((file) => [...declaredNames(file.file), ...supertypeNamesIn(file)])];
      return { source, provides, needs: [...made, ...files.flatMap(injectedNamesIn)] };
    });
  // A file that needs none of the others, or that none needs, is on no cycle; dropping it may free more.
  for (let count = Infinity; suspects.length < count; ) {
    count = suspects.length;
    const provided = new Set(suspects.flatMap(({ provides }) => provides));
    const needed = new Set(suspects.flatMap(({ needs }) => needs));
    suspects = suspects.filter(
      ({ needs, provides }) => needs.some((name) => provided.has(name)) && provides.some((name) => needed.has(name)),
    );
  }
  return suspects.map(({ source }) => source);
}

function supertypeNamesIn({ text }: SourceFile): string[] {
  return namesIn(text.match(SUPERTYPES)?.map((clause) => clause.replace(/<[^<>]*>|\([^]*\)/g, '')));
}

function injectedNamesIn({ text, file, language }: SourceFile): string[] {
  if (language === 'kotlin' || text.includes('AllArgsConstructor')) return namesIn([text]);
  const constructors = [...declaredNames(file)].flatMap(
    (name) => text.match(new RegExp(String.raw`(?<=\b${name.replaceAll('$', '\\$')}\s*\()[^;{]*\{`, 'g')) ?? [],
  );
  return namesIn([...(text.match(INJECTED) ?? []), ...constructors]);
}

function namesIn(pieces: readonly string[] | null | undefined): string[] {
  return [...new Set(pieces?.join(' ').match(TYPE_NAME))];
}
