const WIKIS = 'https://github.com/spring-projects';

export const GUIDES = {
  boot3: `${WIKIS}/spring-boot/wiki/Spring-Boot-3.0-Migration-Guide`,
  framework6: `${WIKIS}/spring-framework/wiki/Spring-Framework-6.0-Release-Notes`,
  framework61: `${WIKIS}/spring-framework/wiki/Spring-Framework-6.1-Release-Notes`,
  framework62: `${WIKIS}/spring-framework/wiki/Spring-Framework-6.2-Release-Notes`,
  batch5: `${WIKIS}/spring-batch/wiki/Spring-Batch-5.0-Migration-Guide`,
  data3: `${WIKIS}/spring-data-commons/wiki/Spring-Data-2022.0-(Turing)-Release-Notes`,
} as const;

export function bootReleaseNotes(version: string): string {
  return `${WIKIS}/spring-boot/wiki/Spring-Boot-${version}-Release-Notes`;
}
