import type { Plan, Rule } from '../../../engine/rule.ts';
import type { Project } from '../../../project/project.ts';
import type { SourceFile } from '../../../project/source-file.ts';
import type { Expression } from '../../../syntax/outline.ts';
import { AOT_GUIDE, mainSourcesMentioning, reportObstacle } from './common.ts';

const SUPPLIER_CALLS = ['registerBean', 'genericBeanDefinition', 'rootBeanDefinition'];
const AUTOWIRING_CALLS = ['autowireBean', 'autowireBeanProperties'];
const INJECTIONS = [
  'org.springframework.beans.factory.annotation.Autowired',
  'org.springframework.beans.factory.annotation.Value',
  'jakarta.inject.Inject',
  'jakarta.annotation.Resource',
  'jakarta.persistence.PersistenceContext',
];

const SUPPLIER = {
  message: 'AOT processing stops at a bean that is defined with a supplier, because it cannot write that out as code.',
  fix: 'Declare the bean with a `@Bean` method.',
};
const AUTOWIRING = {
  message: 'After AOT processing this call injects nothing: the fields stay null, with no error.',
  fix: 'Make the object a bean, or pass it what it needs through its constructor.',
};
const SCANNED_ENTITIES = {
  message: 'A native image has no classpath to scan for entities.',
  fix: 'Declare a `PersistenceManagedTypes` bean with `PersistenceManagedTypesScanner`, and pass it to `setManagedTypes`.',
};

export const runTimeWiring: Rule = {
  id: 'native/run-time-wiring',
  reason: 'AOT processing writes out the wiring of beans in the build, and cannot follow what code wires at run time.',
  guide: `${AOT_GUIDE}#aot.bestpractices`,
  apply(project, plan) {
    const words = [...SUPPLIER_CALLS, 'InstanceSupplier', 'instanceSupplier', 'RootBeanDefinition', 'support.beans'];
    for (const source of mainSourcesMentioning(project, ...words)) {
      for (const use of suppliersIn(source)) reportObstacle(plan, use, SUPPLIER);
    }
    for (const source of mainSourcesMentioning(project, 'autowireBean', 'setPackagesToScan')) {
      for (const { name, nameSpan, receiver } of source.outline.calls) {
        if (AUTOWIRING_CALLS.includes(name)) reportObstacle(plan, nameSpan, AUTOWIRING);
        if (name === 'setPackagesToScan' && isEntityManagerFactory(source, receiver))
          reportObstacle(plan, nameSpan, SCANNED_ENTITIES);
      }
    }
    reportValidators(project, plan);
  },
};

function suppliersIn(source: SourceFile): Expression[] {
  if (!source.importsFrom('org.springframework.beans.factory', 'org.springframework.context')) return [];
  const { calls, creations, assignments } = source.outline;
  const isSupplier = (argument: Expression): boolean => {
    // A lambda with a parameter only customises the definition.
    if (argument.kind === 'lambda') return argument.parameters.length === 0;
    return argument.kind === 'reference' || source.hasType(argument, 'java.util.function.Supplier');
  };
  const definitions = [
    ...calls.filter(({ name }) => SUPPLIER_CALLS.includes(name)),
    ...creations.filter(({ type }) => type.name.endsWith('RootBeanDefinition')),
  ];
  const hasBeansDsl = source.importsFrom('org.springframework.context.support.beans');
  return [
    ...definitions.filter((definition) => definition.arguments.some(isSupplier)),
    ...calls.filter(({ name }) => name === 'setInstanceSupplier' || (hasBeansDsl && name === 'beans')),
    ...assignments.filter(({ target }) => target.kind === 'name' && target.name === 'instanceSupplier'),
  ];
}

function isEntityManagerFactory(source: SourceFile, receiver: Expression | undefined): boolean {
  return (
    receiver !== undefined &&
    source.hasType(receiver, 'org.springframework.orm.jpa.LocalContainerEntityManagerFactoryBean')
  );
}

// Bean Validation has Spring create each validator on demand, past the generated code.
function reportValidators(project: Project, plan: Plan): void {
  for (const source of mainSourcesMentioning(project, 'ConstraintValidator<')) {
    if (source.annotationsOf(...INJECTIONS).length === 0) continue;
    for (const type of source.outline.types) {
      if (!project.supertypesOf(type).includes('jakarta.validation.ConstraintValidator')) continue;
      const members = [...type.fields.filter(({ node }) => node.type !== 'class_parameter'), ...type.methods];
      const injected = members.find(
        (member) => member.kind !== 'constructor' && source.annotationOn(member, ...INJECTIONS),
      );
      if (injected === undefined) continue;
      reportObstacle(plan, injected.nameSpan, {
        message:
          'After AOT processing, the fields and setters of a `ConstraintValidator` are not injected, with no error.',
        fix: 'Take what the validator needs as constructor parameters.',
      });
    }
  }
}
