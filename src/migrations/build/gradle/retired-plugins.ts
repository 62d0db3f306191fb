import type { Rule } from '../../../engine/rule.ts';
import { removeWithEmptyBlocks } from '../../../syntax/gradle/writing.ts';
import { gradleTable } from '../../../tables/gradle.ts';
import { modulesOfBuilds, UPGRADE_GUIDES } from './builds.ts';
import { rowFor } from './plugin-versions.ts';

export const retiredPluginsRule: Rule = {
  id: 'build/gradle-retired-plugins',
  reason: 'These plugins were removed from Gradle, or were given up before Gradle 8.',
  guide: `${UPGRADE_GUIDES}/upgrading_version_6.html`,
  apply(project, plan) {
    for (const { project: each } of modulesOfBuilds(project)) {
      for (const plugin of each.plugins()) {
        const row = rowFor(gradleTable().retiredPlugins, plugin.id);
        if (row === undefined) continue;
        const usage = new RegExp(`^(?:${row.removableWithout})$`);
        const statements = each.build.scripts.flatMap((script) => script.statements);
        const isUsed = statements.some(({ calls }) => calls.some(({ name }) => usage.test(name)));
        if (row.removableWithout !== undefined && !isUsed) {
          plan.edit(...removeWithEmptyBlocks(plugin.script, [plugin.statement]));
        } else if (plugin.isApplied) {
          const message = `The plugin \`${plugin.id}\` has no release for Gradle 8.`;
          const isConditional = plugin.statement.scope.some(({ name }) => name === 'if');
          plan.report({ severity: isConditional ? 'review' : row.severity, at: plugin, message, fix: row.fix });
        }
      }
    }
  },
};
