import type { Rule } from '../../../engine/rule.ts';
import type { Project } from '../../../project/project.ts';
import { type Span, spanOf } from '../../../text/text-file.ts';
import { renameTypes } from '../../shared/rename-type.ts';
import { TypeRenames } from '../../shared/type-renames.ts';
import { addCommunityDialects, COMMUNITY_PACKAGE } from './community-dialects.ts';
import { hibernateChanges, migrationGuide } from './hibernate.ts';

const FILES_NAMING_CLASSES = /\.(?:xml|properties|ya?ml|gradle|env)$/;
const ROOT_WORDS = ['hibernate', 'vladmihalcea', 'jhipster.domain'];

export const classNames: Rule = {
  id: 'api/hibernate-classes',
  reason: 'Hibernate 6 has one dialect for each database, and moved or replaced other classes.',
  guide: `${migrationGuide('6.0')}#_dialects`,
  apply(project, plan) {
    const { classes, communityDialects, packages } = hibernateChanges();
    const community = Object.entries(communityDialects).map(([to, from]) => ({
      from,
      to: `${COMMUNITY_PACKAGE}.${to}`,
    }));
    const sources = project.sourcesMentioning(...ROOT_WORDS);
    const others = project.filesMatching(FILES_NAMING_CLASSES);
    const texts = [...sources, ...others];
    const placesOf = (from: readonly string[]): Span[] =>
      oldNames(project, from).flatMap((name) => texts.flatMap((file) => activeMention(file, name) ?? []));

    const rows = [...classes, ...community].flatMap(({ from, to }) =>
      oldNames(project, from).map((name) => [name, to]),
    );
    const renames = new TypeRenames({ types: Object.fromEntries(rows), packages });
    for (const source of sources) renameTypes(plan, source, renames);
    for (const file of others) plan.edit(...renames.editsIn(file));

    for (const { from, review } of classes) {
      const at = review && placesOf(from).at(-1);
      if (review === undefined || at === undefined || project.sourcesMentioning(review.ifCodeHas).length === 0)
        continue;
      plan.report({ severity: 'review', at, message: review.message, fix: review.fix });
    }
    for (const place of community.flatMap(({ from }) => placesOf(from))) addCommunityDialects(plan, place);
  },
};

// Projects do put dialects of their own into Hibernate's package.
function oldNames(project: Project, names: readonly string[]): string[] {
  return names
    .map((name) => (name.includes('.') ? name : `org.hibernate.dialect.${name}`))
    .filter((name) => project.findType(name) === undefined);
}

function activeMention(file: { readonly path: string; readonly text: string }, name: string): Span | undefined {
  if (!file.text.includes(name)) return undefined;
  const match = new RegExp(String.raw`^(?![ \t]*(?:#|//|<!--)).*?\b${name}\b`, 'm').exec(file.text);
  return match === null ? undefined : spanOf(file, match.index);
}
