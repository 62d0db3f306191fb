import { BUILDER, type Dialect, type Statement } from './dialect.ts';
import type { Member, Need, ReflectionNeed } from './need.ts';
import type { TypeSpelling } from './type-spelling.ts';

export const HINT_PACKAGE = 'org.springframework.aot.hint';

/** Turns needs into calls on Spring's hint API. The receivers are the parameters of the registrar's methods. */
export class Statements {
  readonly #dialect: Dialect;
  readonly #types: TypeSpelling;

  constructor(dialect: Dialect, types: TypeSpelling) {
    this.#dialect = dialect;
    this.#types = types;
  }

  for(need: Need): Statement[] {
    const trigger = need.trigger && this.#reference(need.trigger);
    const condition = trigger ? [call(`${BUILDER}.onReachableType`, trigger)] : [];
    switch (need.kind) {
      case 'binding':
        return [this.#binding(need.type)];
      case 'reflection':
        return [this.#reflection(need, condition)];
      case 'serialization':
        return [configured(call('serialization.registerType', this.#reference(need.type)), condition)];
      case 'resource':
        return [this.#resource(need.pattern, trigger)];
      case 'bundle':
        return [
          configured(call('resources.registerResourceBundle', this.#dialect.string(need.name)), condition),
          // A bundle hint covers only the locales that the image is built for.
          this.#resource(`${need.name.replaceAll('.', '/')}*.properties`, trigger),
        ];
      case 'proxy': {
        const interfaces = need.interfaces.map((name) => this.#reference(name));
        if (!trigger) return [call('proxies.registerJdkProxy', ...interfaces)];
        const listed = call(`${BUILDER}.proxiedInterfaces`, ...interfaces);
        return [configured(call('proxies.registerJdkProxy'), [listed, ...condition])];
      }
    }
  }

  #binding(type: string): Statement {
    const literal = this.#literal(type);
    if (literal !== undefined) return call('binding.registerReflectionHints', 'reflection', literal);
    return call('bindIfPresent', 'reflection', 'classLoader', this.#dialect.string(type));
  }

  #reflection({ type, access, members = [], isJni }: ReflectionNeed, condition: Statement[]): Statement {
    const receiver = isJni ? 'jni' : 'reflection';
    const literal = this.#literal(type);
    const start = this.#registration(receiver, type, literal);
    const categories = access.map((category) => `${this.#types.use(`${HINT_PACKAGE}.MemberCategory`)}.${category}`);
    if (members.length + condition.length === 0) return { ...start, arguments: [...start.arguments, ...categories] };
    return configured(start, [
      ...condition,
      ...(categories.length > 0 ? [call(`${BUILDER}.withMembers`, ...categories)] : []),
      ...members.map((member) => this.#member(member)),
    ]);
  }

  #registration(receiver: string, type: string, literal: string | undefined): Statement {
    if (literal !== undefined) return call(`${receiver}.registerType`, literal);
    return call(`${receiver}.registerTypeIfPresent`, 'classLoader', this.#dialect.string(type));
  }

  #member(member: Member): Statement {
    if ('field' in member) return call(`${BUILDER}.withField`, this.#dialect.string(member.field));
    const parameters = this.#dialect.list(
      member.parameters.map((name) => this.#reference(name)),
      this.#types,
    );
    const mode = `${this.#types.use(`${HINT_PACKAGE}.ExecutableMode`)}.${member.mode}`;
    if (member.method === '<init>') return call(`${BUILDER}.withConstructor`, parameters, mode);
    return call(`${BUILDER}.withMethod`, this.#dialect.string(member.method), parameters, mode);
  }

  #resource(pattern: string, trigger: string | undefined): Statement {
    const text = this.#dialect.string(pattern);
    if (!trigger) return call('resources.registerPattern', text);
    return configured(call('resources.registerPattern'), [call(`${BUILDER}.includes`, trigger, text)]);
  }

  #reference(type: string): string {
    return `${this.#types.use(`${HINT_PACKAGE}.TypeReference`)}.of(${this.#literal(type) ?? this.#dialect.string(type)})`;
  }

  #literal(type: string): string | undefined {
    const name = this.#types.literalName(type);
    return name && this.#dialect.classLiteral(name);
  }
}

export function call(callee: string, ...values: string[]): Statement {
  return { callee, arguments: values };
}

function configured(statement: Statement, configure: readonly Statement[]): Statement {
  return configure.length > 0 ? { ...statement, configure } : statement;
}
