import type { Rule } from '../../../../engine/rule.ts';
import { isMaven } from '../../../../project/maven/modules.ts';
import { pluginMarkup } from '../../../../project/maven/pom-edit.ts';
import { branch } from '../../../../syntax/xml-edit.ts';
import { managedProperty } from '../../../../tables/managed.ts';
import { updateEach } from '../../../build/update-each.ts';
import { entityModules } from '../native-modules.ts';
import { ensureInProfile, executionOf, NATIVE } from './profile.ts';

export const ENHANCE_PLUGIN = 'org.hibernate.orm.tooling:hibernate-enhance-maven-plugin';

export const mavenEnhancement: Rule = {
  id: 'native/maven-hibernate-enhancement',
  reason:
    'A native image cannot create proxies at run time, so lazy associations need entities that are enhanced in the build.',
  guide: 'https://docs.jboss.org/hibernate/orm/6.6/userguide/html_single/Hibernate_User_Guide.html#tooling-maven',
  apply(project, plan) {
    updateEach(entityModules(project).filter(isMaven), plan, ({ model, plugins }) => {
      if (
        plugins.some(({ id, isManaged, profile = NATIVE }) => id === ENHANCE_PLUGIN && !isManaged && profile === NATIVE)
      )
        return [];
      const version = model.inheritsFromBoot ? '${hibernate.version}' : managedProperty('hibernate.version');
      return ensureInProfile(
        model.pom,
        NATIVE,
        branch('plugins', pluginMarkup(ENHANCE_PLUGIN, version, executionOf('enhance'))),
      );
    });
  },
};
