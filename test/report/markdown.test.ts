import fc from 'fast-check';
import { marked } from 'marked';
import { describe, expect, it } from 'vitest';
import { code, codeBlock, details, escapeText, link, prose, table } from '../../src/report/markdown.ts';

const PIECES = [
  ...'`*_[]()<>|\\#@!&~$-+=:. \n\r\t'.split(''),
  'a',
  '1',
  '```',
  '    ',
  '<b>',
  '<!--',
  '</details>',
  'https://a.example',
  'www.a.example',
  'a@b.example',
  '&lt;',
];
const awkwardText = fc.array(fc.constantFrom(...PIECES), { maxLength: 12 }).map((pieces) => pieces.join(''));
const always = (check: (text: string) => void) => fc.assert(fc.property(awkwardText, check), { seed: 1, numRuns: 500 });

const render = (markdown: string) => marked.parse(markdown, { async: false });
const tagsOf = (markdown: string) => [...render(markdown).matchAll(/<([^/][^\s>]*)/g)].map(([, tag]) => tag);
const outsideCode = (markdown: string) => render(markdown).replace(/<code>.*?<\/code>|&#\d+;/g, ' ');

describe('whatever the text', () => {
  it('escaped, it makes no markup, mention or reference', () => {
    always((text) => {
      expect(tagsOf(`${escapeText(text)} end`)).toEqual(['p']);
      expect(outsideCode(escapeText(text))).not.toMatch(/[@#]\w/);
    });
  });

  it('as prose, it makes nothing but code spans', () => {
    always((text) => {
      expect(tagsOf(`${prose(text)} end`).filter((tag) => tag !== 'code')).toEqual(['p']);
      expect(outsideCode(prose(text))).not.toMatch(/[@#]\w/);
    });
  });

  it('stays in its code span, code block, link and summary', () => {
    always((text) => {
      expect(tagsOf(`a ${code(text)} *b*`)).toEqual(['p', 'code', 'em']);
      expect(tagsOf(`${codeBlock(text)}\n\n*b*`)).toEqual(['pre', 'code', 'p', 'em']);
      expect(tagsOf(link('a', `https://a.example/${text}`))).toEqual(['p', 'a']);
      expect(tagsOf(details(text, 'a'))).toEqual(['details', 'summary', 'p']);
    });
  });

  it('stays in its table cell', () => {
    always((text) => {
      const html = render(table(['a', 'b', 'c'], [[escapeText(text), code(text), 'last']]));
      expect(html).toContain('<td>last</td>');
    });
  });
});

it('leaves an ordinary sentence readable', () => {
  const sentence = 'Spring Boot 3.5 (on Java 17) no longer reads `@Value("${a.b}")`: rename it.';
  expect(prose(sentence)).toBe(sentence);
});
