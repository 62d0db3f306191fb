import { configurationOf } from '../../../../project/config/configuration.ts';
import type { Call } from '../../../../syntax/outline.ts';
import { contains, type Span } from '../../../../text/text-file.ts';
import { reportGap } from '../gaps.ts';
import type { Survey } from '../survey.ts';
import { libraryCalls } from '../trace/library-calls.ts';
import { stringsOf, UNKNOWN, withPlaceholdersFilled } from '../trace/strings.ts';

const PACKAGE = 'com.github.benmanes.caffeine.cache';
const SETTING =
  /^(?:weakKeys|weakValues|softValues|removalListener|recordStats|maximumSize|maximumWeight|expireAfter(?:Access|Write)?|refreshAfterWrite|buildAsync)$/;
const SPEC_METHODS: [types: string[], method: string][] = [
  [[`${PACKAGE}.Caffeine`], 'from'],
  [[`${PACKAGE}.CaffeineSpec`], 'parse'],
  [['org.springframework.cache.caffeine.CaffeineCacheManager'], 'setCacheSpecification'],
];
const MOST_OPTIONAL_SETTINGS = 4;

/** Caffeine has a cache class and an entry class for each combination of settings, and loads them by a computed name. */
export function findCaffeineClasses(survey: Survey): void {
  for (const start of libraryCalls(survey, [`${PACKAGE}.Caffeine`], 'newBuilder')) {
    const { calls } = survey.project.sourceOf(start).outline;
    const chained = calls.filter((call) => call.start === start.start && contains(call, start));
    const combinations = optionalSettings(survey, start, chained).reduce(
      (sets, setting) => [...sets, ...sets.map((set) => [...set, setting])],
      [chained.map(({ name }) => name)],
    );
    for (const settings of combinations) hintClasses(survey, settings, start);
  }
  for (const call of SPEC_METHODS.flatMap(([types, method]) => libraryCalls(survey, types, method))) {
    const isText = !call.arguments[0]?.text.includes('CaffeineSpec');
    for (const { result, origin } of call.arguments[0] && isText ? stringsOf(survey, call.arguments[0]) : []) {
      if (result === UNKNOWN) reportGap(survey, origin, call, 'class');
      else hintClasses(survey, settingsIn(result), origin);
    }
  }
  for (const module of survey.modules) {
    for (const entry of configurationOf(survey.project, module).main.find('spring.cache.caffeine.spec')) {
      for (const spec of withPlaceholdersFilled(survey.classpathAt(entry).configuration(), entry.value)) {
        hintClasses(survey, settingsIn(spec), entry);
      }
    }
  }
}

// Settings that other statements make on a builder, perhaps under a condition.
function optionalSettings(survey: Survey, start: Span, chained: readonly Call[]): string[] {
  const source = survey.project.sourceOf(start);
  if (chained.some(({ name }) => name.startsWith('build'))) return [];
  const loose = source.outline.calls.filter((call) => SETTING.test(call.name) && !call.text.includes('newBuilder'));
  return [...new Set(loose.map(({ name }) => name))].slice(0, MOST_OPTIONAL_SETTINGS);
}

function settingsIn(spec: string): string[] {
  return spec.split(',').map((option) => option.replace(/=.*/, '').trim());
}

function hintClasses(survey: Survey, settings: readonly string[], at: Span): void {
  const has = (...names: string[]): boolean => names.some((name) => settings.includes(name));
  if (!settings.some((name) => SETTING.test(name) && !/^(?:recordStats|removalListener|buildAsync)$/.test(name)))
    return;
  const cause = { at, action: 'sets up a Caffeine cache, which loads it by name' };
  // Each class extends the one with a letter fewer, and finds its fields by reflection too.
  for (const parts of [cacheName(has), entryName(has)].map((name) => name.filter((part) => part !== ''))) {
    for (let length = 1; length <= parts.length; length++) {
      const type = `${PACKAGE}.${parts.slice(0, length).join('')}`;
      survey.need({ kind: 'reflection', type, access: ['DECLARED_FIELDS', 'INVOKE_DECLARED_CONSTRUCTORS'] }, cause);
    }
  }
}

type Has = (...settings: string[]) => boolean;

function cacheName(has: Has): string[] {
  return [
    (has('weakKeys') ? 'W' : 'S') + (has('weakValues', 'softValues') ? 'I' : 'S'),
    has('removalListener') ? 'L' : '',
    has('recordStats') ? 'S' : '',
    has('maximumWeight') ? 'MW' : has('maximumSize') ? 'MS' : '',
    has('expireAfterAccess', 'expireAfter') ? 'A' : '',
    has('expireAfterWrite') ? 'W' : '',
    has('refreshAfterWrite') ? 'R' : '',
  ];
}

function entryName(has: Has): string[] {
  const evicts = has('maximumSize', 'maximumWeight');
  const [isVariable, refreshes] = [has('expireAfter'), has('refreshAfterWrite')];
  return [
    (has('weakKeys') ? 'F' : 'P') + (has('weakValues') ? 'W' : has('softValues') ? 'D' : 'S'),
    (isVariable ? refreshes : has('expireAfterAccess')) ? 'A' : '',
    (isVariable ? !refreshes || evicts : has('expireAfterWrite')) ? 'W' : '',
    refreshes ? 'R' : '',
    evicts ? (has('maximumWeight', 'buildAsync') ? 'MW' : 'MS') : '',
  ];
}
