import { it } from 'vitest';
import { duplicateTypes } from '../../../../src/migrations/api/leftovers/duplicate-types.ts';
import { checkRule, code } from '../../../support/rule-harness.ts';

const path = (name: string) => `src/main/java/${name}.java`;

it('names a type that is declared twice, and the files that need the declaration that the compiler ignores', () =>
  checkRule(duplicateTypes, {
    before: {
      [path('Counter')]: 'class Counter extends Reader {\n  int count() { return stock.size(); }\n}\n',
      [path('Reader')]: 'class Reader {\n  Stock stock;\n  void read() { stock.load(); }\n}\n',
      [path('Shelf')]: 'class Shelf implements Stock {\n  @Override public int size() { return 0; }\n}\n',
      [path('Stock')]: 'class Stock { void load() {} }\n\npublic interface Stock { int size(); }\n',
    },
    findings: [
      { severity: 'blocker', path: path('Counter'), line: 2, message: /needs the second declaration of `Stock`/ },
      { severity: 'blocker', path: path('Shelf'), line: 2 },
      { severity: 'blocker', path: path('Stock'), line: 3, message: '`Stock` is declared twice.' },
    ],
  }));

it('takes neither a nested type nor one in a comment for a second declaration', () =>
  checkRule(duplicateTypes, {
    before: {
      [path('Stock')]: code`
        /*
        class Stock {}
        */
        class Stock {
        class Entry {}
        }
        class Entry {}
      `,
    },
  }));
