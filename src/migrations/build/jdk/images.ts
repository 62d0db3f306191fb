import type { Plan, Rule } from '../../../engine/rule.ts';
import { replace } from '../../../text/edit.ts';
import { type Span, spanOf, type TextFile } from '../../../text/text-file.ts';
import { SYSTEM_REQUIREMENTS } from '../guides.ts';
import { namesOldJava, raisedImage } from './image-names.ts';
import { BUILD_OR_YAML, DOCKERFILE, filesAroundBuild, isInComment, neededJava } from './jdk-files.ts';

interface Text extends Span {
  readonly text: string;
}

const FROM = /^[ \t]*FROM[ \t]+(?:--\S+[ \t]+)*(\S+)(?:[ \t]+AS[ \t]+(\S+))?/dgim;
const ARGUMENT = /^[ \t]*ARG[ \t]+(\w+)=["']?([^\s"']*)/dgim;
const YAML_IMAGE_WITH_VARIABLE = /^[ \t-]*image:[ \t]*["']?([\w./:-]+\$[\w${}.-]+)(?=["'\s]|$)/dgm;
const YAML_VARIABLE = /^[ \t]*([A-Z][A-Z\d_]*):[ \t]*["']?([\w.-]+)/dgm;
const VARIABLE = /\$\{(\w+)\}|\$(\w+)/g;
const JDK_PACKAGE = /(?<=[ \t])(?:openjdk-?\d+|java-[\d.]+-(?:openjdk|amazon-corretto))[\w-]*(?=\s|$)/g;
/** A word that could be an image, as a value in YAML, XML, a script or a properties file. */
const VALUE = /(?<=[:=-][ \t]+|[='">])[a-z][\w.-]*(?:[/:][\w.-]+)+(?:@sha256:\w+)?(?=[\s'"<]|$)/g;
const AFTER_IMAGE_KEY = /(?:image|container|from)(?:>|[ \t]*[:=])[ \t]*['"]?$/i;

export const imagesRule: Rule = {
  id: 'build/jdk-images',
  reason: 'The images that build and run the application need the Java that it is now compiled for.',
  guide: SYSTEM_REQUIREMENTS,
  apply(project, plan) {
    const java = neededJava(project, plan);
    for (const file of filesAroundBuild(project, DOCKERFILE)) raiseDockerfile(file, java, plan);
    for (const file of filesAroundBuild(project, BUILD_OR_YAML)) raiseValues(file, java, plan);
  },
};

function raiseValues(file: TextFile, java: number, plan: Plan): void {
  for (const { 0: text, index } of file.text.matchAll(VALUE)) {
    if (!/\d|paketo/.test(text) || isInComment(file.text, index)) continue;
    const isImage = AFTER_IMAGE_KEY.test(file.text.slice(Math.max(index - 20, 0), index));
    const image = { ...spanOf(file, index, index + text.length), text };
    if (isImage || /jdk|jre|temurin|corretto|paketo/.test(text)) raise(image, java, plan, isImage);
  }
  for (const match of file.text.matchAll(YAML_IMAGE_WITH_VARIABLE)) {
    raiseThroughVariables(groupOf(file, match, 1), variablesIn(file, YAML_VARIABLE), java, plan);
  }
}

function groupOf(file: TextFile, match: RegExpExecArray, index: number): Text {
  const [start, end] = match.indices?.[index] ?? [0, 0];
  return { ...spanOf(file, start, end), text: match[index] ?? '' };
}

function variablesIn(file: TextFile, definition: RegExp): Map<string | undefined, Text> {
  return new Map([...file.text.matchAll(definition)].map((match) => [match[1], groupOf(file, match, 2)]));
}

function raiseDockerfile(file: TextFile, java: number, plan: Plan): void {
  const stages = new Set<string | undefined>();
  for (const match of file.text.matchAll(FROM)) {
    const image = groupOf(file, match, 1);
    if (image.text.includes('$')) raiseThroughVariables(image, variablesIn(file, ARGUMENT), java, plan);
    else if (!stages.has(image.text)) raise(image, java, plan, true);
    stages.add(match[2]);
  }
  for (const { 0: name, index } of file.text.matchAll(JDK_PACKAGE)) {
    if (!namesOldJava(name, java) || isInComment(file.text, index)) continue;
    const fix = `Install Java ${java}, from a base image recent enough to have it.`;
    plan.report({ severity: 'blocker', at: spanOf(file, index), message: `This image installs \`${name}\`.`, fix });
  }
}

function raise(image: Text, java: number, plan: Plan, reportsUnknown: boolean): void {
  const next = raisedImage(image.text, java);
  if (next === undefined) {
    if (reportsUnknown) reportIfOld(image, java, plan);
    return;
  }
  plan.edit(replace(image, next));
  if (image.text.includes('@sha256:')) {
    const message = 'This image was pinned by digest, and its replacement is not.';
    plan.report({ severity: 'review', at: image, message, fix: `Pin \`${next}\` to its current digest.` });
  }
}

/** Changes a variable's value where that is enough, and otherwise the image around a bare version. */
function raiseThroughVariables(
  image: Text,
  defaults: ReadonlyMap<string | undefined, Text>,
  java: number,
  plan: Plan,
): void {
  const resolve = (text: string): string =>
    text.replace(VARIABLE, (whole, braced?: string, bare?: string) => defaults.get(braced ?? bare)?.text ?? whole);
  const resolved = { ...image, text: resolve(image.text) };
  if (
    resolved.text.includes('$') &&
    /jdk|jre|temurin|corretto/.test(resolved.text) &&
    !resolved.text.includes(String(java))
  ) {
    const message = `The Java of the image \`${image.text}\` depends on a value from outside this file.`;
    return plan.report({ severity: 'review', at: image, message, fix: `Make sure it is ${java} or later.` });
  }
  const next = resolved.text.includes('$') ? undefined : raisedImage(resolved.text, java);
  if (next === undefined) return reportIfOld(resolved, java, plan);
  const uses = [...image.text.matchAll(VARIABLE)].flatMap(({ 0: written, 1: braced, 2: bare, index }) => {
    const value = defaults.get(braced ?? bare);
    const [before, after] = [resolve(image.text.slice(0, index)), resolve(image.text.slice(index + written.length))];
    return value === undefined ? [] : { written, value, before, after };
  });
  const sufficient = uses.find(({ before, after }) => next.startsWith(before) && next.endsWith(after));
  if (sufficient !== undefined) {
    return plan.edit(
      replace(sufficient.value, next.slice(sufficient.before.length, next.length - sufficient.after.length)),
    );
  }
  const version = uses.find(({ value }) => /^\d+$/.test(value.text));
  if (version === undefined) return plan.edit(replace(image, next));
  plan.edit(
    replace(version.value, String(java)),
    replace(
      image,
      next.replace(String(java), () => version.written),
    ),
  );
}

function reportIfOld(image: Text, java: number, plan: Plan): void {
  if (!namesOldJava(image.text, java)) return;
  const message = `By its name, the image \`${image.text}\` holds a Java older than ${java}.`;
  plan.report({ severity: 'blocker', at: image, message, fix: `Use an image with Java ${java}.` });
}
