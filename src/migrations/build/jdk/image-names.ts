import { jdkTable, raised } from './jdk-files.ts';

/** Registries that serve Docker Hub's images under their own names. */
const HUB = /^(?:(?:docker\.io|public\.ecr\.aws\/docker|mirror\.gcr\.io)\/(?:library\/)?|library\/)/;
const NAMED_JAVA = /(?:jdk|jre|java|temurin|corretto)[\w-]*?[:-]?(?:1\.)?(\d{1,2})(?!\d)/;

/** The image to use instead of a known one with too old a JDK. A digest goes, since it names the old image. */
export function raisedImage(image: string, java: number): string | undefined {
  const hub = HUB.exec(image)?.[0] ?? '';
  const name = image.slice(hub.length).replace(/@sha256:\w+$/, '');
  for (const { match, to } of jdkTable().images) {
    const found = new RegExp(`^(?:${match})$`).exec(name);
    if (found === null) continue;
    const variant = { kind: name.includes('jre') ? 'jre' : 'jdk', alpine: name.includes('alpine') ? '-alpine' : '' };
    const result = raised(to, { ...variant, ...found.groups }, java);
    return result && hub + result;
  }
  return undefined;
}

/** Whether the name of an image or a package says that it holds a Java below this one. */
export function namesOldJava(name: string, java: number): boolean {
  const version = Number(NAMED_JAVA.exec(name)?.[1]);
  return version >= 6 && version < java;
}
