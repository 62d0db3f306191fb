import type { Rule } from '../../engine/rule.ts';
import type { ConfigDocument, ConfigEntry, ConfigFile } from '../../project/config/config-file.ts';
import type { Configuration } from '../../project/config/configuration.ts';
import { uniformKey } from '../../project/config/keys.ts';
import { Application, isResource } from '../shared/application.ts';

/** An entry that used to win over another one, and now loses to it. */
interface Reversal {
  readonly loser: ConfigEntry;
  readonly winner: string;
  readonly fix: string;
}

const PROFILE_KEY = /^spring\.(?:profiles|config\.activate)/;

export const documentOrder: Rule = {
  id: 'config/document-order',
  reason: 'Since Boot 2.4, a later document overrides an earlier one, and a file outside the jar overrides any inside.',
  guide: 'https://github.com/spring-projects/spring-boot/wiki/Spring-Boot-Config-Data-Migration-Guide',
  apply(project, plan) {
    for (const { configuration } of Application.all(project).filter(usedLegacyOrder)) {
      const withinFiles = configuration.files.flatMap((file) => reversalsWithin(file, configuration));
      for (const { loser, winner, fix } of [...withinFiles, ...reversalsByLocation(configuration)]) {
        const message = `This value of \`${loser.key}\` used to override the one in ${winner}, and is now overridden by it.`;
        plan.report({ severity: 'review', at: loser, message, fix });
      }
    }
  },
};

function usedLegacyOrder(application: Application): boolean {
  return (
    application.predates('2.4') ||
    application.configuration.valuesOf('spring.config.use-legacy-processing').includes('true')
  );
}

function reversalsWithin({ documents }: ConfigFile, configuration: Configuration): Reversal[] {
  const active = configuration.valuesOf('spring.profiles.active');
  const outranked = (earlier: ConfigDocument, later: ConfigDocument): boolean => {
    if (earlier.profile === undefined || later.profile === undefined) return earlier.profile !== undefined;
    return active.includes(later.profile) && active.indexOf(earlier.profile) > active.indexOf(later.profile);
  };
  return documents.flatMap((earlier, index) =>
    documents
      .slice(index + 1)
      .filter((later) => outranked(earlier, later))
      .flatMap((later) => firstDisagreement(earlier.entries, later.entries))
      .map((loser) => ({ loser, winner: 'a later document', fix: 'Move this document below that one.' })),
  );
}

function reversalsByLocation({ main }: Configuration): Reversal[] {
  const external = main.files.filter(
    ({ file, path, profile }) => !isResource(file) && !path.includes('src/') && !profile,
  );
  const packaged = main.files.filter(({ file, profile }) => isResource(file) && profile !== undefined);
  return external.flatMap(({ path, entries }) =>
    packaged
      .flatMap((file) => firstDisagreement(file.entries, entries))
      .map((loser) => ({
        loser,
        winner: `\`${path}\``,
        fix: 'Delete the key there, or put this profile file next to it.',
      })),
  );
}

function firstDisagreement(entries: readonly ConfigEntry[], others: readonly ConfigEntry[]): ConfigEntry[] {
  const values = new Map(others.map(({ name, value }) => [uniformKey(name), value]));
  const disagrees = ({ key, name, value }: ConfigEntry): boolean =>
    !PROFILE_KEY.test(key) && (values.get(uniformKey(name)) ?? value) !== value;
  return entries.filter(disagrees).slice(0, 1);
}
