import type { ConfigEntry } from '../../../../project/config/config-file.ts';
import { configurationOf } from '../../../../project/config/configuration.ts';
import { isClassName } from '../../registrar/binary-names.ts';
import { reportGap } from '../gaps.ts';
import type { Survey } from '../survey.ts';
import { nativeLibraries } from '../tables.ts';
import { withPlaceholdersFilled } from '../trace/strings.ts';
import { bind } from '../types/binding.ts';
import { CLASSPATH_PREFIX, hintBundle, hintLocation } from './locations.ts';

/** Their classes are read when the image is built, or not loaded at all. */
const NOT_LOADED = /^(?:logging\.|spring\.(?:autoconfigure|devtools|main)\.)/;
/** Kafka's JSON deserializer is told its target types in these. */
const NAMES_PAYLOAD = /json\.(?:value\.default\.type|key\.default\.type|type\.mapping)$/;

/** The resources, bundles and classes that the configuration of any profile names. */
export function findConfigured(survey: Survey): void {
  for (const module of survey.modules) {
    for (const entry of configurationOf(survey.project, module).main.entries) {
      if (NOT_LOADED.test(entry.key)) continue;
      const filled = withPlaceholdersFilled(survey.classpathAt(entry).configuration(), entry.value);
      for (const value of filled.flatMap((text) => text.split(','))) {
        hintClass(survey, entry, value.trim());
        if (!hintResource(survey, entry, value.trim())) reportGap(survey, entry, { text: entry.key }, 'resource');
      }
    }
  }
}

function hintResource(survey: Survey, entry: ConfigEntry, value: string): boolean {
  const cause = { at: entry, action: `names it in ${entry.key}` };
  const { locations } = nativeLibraries();
  const key = entry.key.replace(/\[\d+\]$/, '');
  const kind = Object.hasOwn(locations, key) ? locations[key] : undefined;
  if (kind === 'bundle') return value === 'messages' || hintBundle(survey, value, cause);
  if (kind === 'folder') return hintLocation(survey, `${value.replace(/\/\{vendor\}.*/, '')}/*`, cause);

  const isFile = value.includes('.') && survey.classpathAt(entry).resources().has(value.replace(/^\//, ''));
  return kind !== undefined || isFile || CLASSPATH_PREFIX.test(value) ? hintLocation(survey, value, cause) : true;
}

function hintClass(survey: Survey, entry: ConfigEntry, value: string): void {
  const isPayload = NAMES_PAYLOAD.test(entry.key);
  const name = isPayload ? value.replace(/^.*:/, '') : value;
  if (!isClassName(name) || !/\.[A-Z]/.test(name) || survey.ownType(name, entry) === undefined) return;
  const cause = { at: entry, action: `names it in ${entry.key}` };
  if (isPayload) bind(survey, name.replaceAll('$', '.'), cause);
  else survey.reflect(name, ['INVOKE_DECLARED_CONSTRUCTORS'], cause);
}
