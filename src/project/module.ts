import type { Edit } from '../text/edit.ts';
import type { Span, TextFile } from '../text/text-file.ts';

// Maven and Gradle behind one interface, so that a dependency rule is written once.

export interface Coordinate {
  readonly group: string;
  readonly artifact: string;
}

/** `provided` is Gradle's `compileOnly`; `processor` an annotation processor path; `bom` an imported platform. */
export type DependencyScope = 'compile' | 'runtime' | 'provided' | 'test' | 'processor' | 'bom';

/** A version as a build uses it. Its span is the literal that defines it, in whichever file that is. */
export interface Version extends Span {
  /** With references resolved. None when it is defined outside the repository; the span is then the reference. */
  readonly value: string | undefined;
  /** The property, variable or catalog key that holds the literal. */
  readonly property: string | undefined;
}

/** Spans its declaration. */
export interface Dependency extends Coordinate, Span {
  /** None when the declaration leaves it to dependency management. */
  readonly version: Version | undefined;
  readonly scope: DependencyScope;
  readonly classifier: string | undefined;
  readonly exclusions: readonly Coordinate[];
  /** It only sets a version (`dependencyManagement`, a constraint, a BOM) and puts nothing on the classpath. */
  readonly isConstraint: boolean;
  /** The Maven profile that declares it. */
  readonly profile: string | undefined;
}

export interface NewDependency extends Coordinate {
  readonly version?: string;
  /** `compile` unless given. */
  readonly scope?: DependencyScope;
  readonly classifier?: string;
}

/** What is left out stays as it is; `null` removes. */
export interface DependencyChange extends Partial<Coordinate> {
  readonly version?: string | null;
  readonly classifier?: string | null;
}

/** Spans its declaration. */
export interface Plugin extends Span {
  /** `group:artifact` in Maven, the plugin id in Gradle. */
  readonly id: string;
  readonly version: Version | undefined;
}

export interface BootDeclaration {
  readonly via: 'parent' | 'bom' | 'plugin' | 'dependency';
  readonly version: Version;
}

/** A property that the module's own files define; it may override a version that Boot manages. Spans its declaration. */
export interface BuildProperty extends Span {
  readonly name: string;
  readonly value: string;
}

/**
 * A Maven module or a Gradle project, as one version of the files describes it. A folder with both builds has two.
 * An operation returns the edits that make it so, and none when it is so already. Run them through
 * `Plan.updateBuild`, so that each sees what the one before it did.
 */
export interface Module {
  readonly tool: 'maven' | 'gradle';
  /** Unique, and the same in every version of the files: the path of its build file. */
  readonly id: string;
  readonly name: string;
  readonly directory: string;
  /** Where its build runs: the folder of the outermost aggregator POM or of the Gradle settings. */
  readonly rootDirectory: string;
  /** The file that declares it: the root's, for a Gradle project without one of its own. */
  readonly buildFile: TextFile;
  /** The module in the repository whose configuration it inherits. */
  readonly parentId: string | undefined;
  /** The repository's modules that it depends on. */
  readonly dependsOn: readonly string[];
  /** It only groups or configures other modules. */
  readonly isAggregator: boolean;
  /** Its own or inherited. */
  readonly boot: BootDeclaration | undefined;
  readonly javaVersion: number | undefined;
  /** Those declared for it, then those it inherits from within the repository. */
  readonly dependencies: readonly Dependency[];
  readonly plugins: readonly Plugin[];
  readonly properties: readonly BuildProperty[];

  /** Changes every declaration of the Boot version that applies to it, where the version is defined. */
  setBootVersion(version: string): Edit[];
  /** Raises every lower Java level that applies to it, and never lowers one. */
  raiseJava(version: number): Edit[];
  /** Makes its compiler keep parameter names. */
  keepParameterNames(): Edit[];
  addDependency(dependency: NewDependency): Edit[];
  /** A version is changed where it is defined, unless other libraries share that definition. */
  changeDependency(dependency: Dependency, change: DependencyChange): Edit[];
  /** Also removes a version property that nothing else uses. */
  removeDependency(dependency: Dependency): Edit[];
  setPluginVersion(plugin: Plugin, version: string): Edit[];
  /** Changes one of `properties`, or defines it. */
  setProperty(name: string, value: string): Edit[];
  removeProperty(property: BuildProperty): Edit[];
}
