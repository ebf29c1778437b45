/** Liberty's groups and attributes. Groups that are not wanted are passed over by counting braces. */
import { Fault } from '../../fault';
import type { SourceFile } from '../../source';
import { quote } from '../../wording';
import { MAX_NESTING } from '../limits';
import type { Sites } from '../sites';

export interface Attribute {
  values: string[];
  at: number;
}

export interface Group {
  type: string;
  names: string[];
  at: number;
  /** Where its contents begin. */
  body: number;
  attributes: Map<string, Attribute[]>;
  groups: Group[];
}

const BLANKS = /(?:[\s\\]+|\/\/.*)?/y;
const NAME = /[\w.]+/y;
const VALUE = /[^\s;{}"\\/]+(?:[ \t]*[-+*&|^][ \t]*[^\s;{}"\\/]+){0,100}/y;
const ARGUMENT = /[^\s,(){}";\\]+/y;
const LANDMARK = /[{}"/]/g;

export class LibertyText {
  private at = 0;
  private readonly text: string;
  private readonly base: number;

  constructor(
    file: SourceFile,
    private readonly sites: Sites,
  ) {
    this.text = file.text;
    this.base = sites.add(file);
  }

  place(at: number) {
    return this.sites.place(this.base + at);
  }

  fault({ at }: { at: number }, message: string, fix: string): Fault {
    return new Fault(this.place(at), message, fix);
  }

  /** Groups that `wanted` refuses are listed with nothing in them. */
  readFile(wanted: (type: string) => boolean): Group {
    return this.fill({ type: '', names: [], at: 0, body: 0, attributes: new Map(), groups: [] }, wanted, 0);
  }

  fill(group: Group, wanted: (type: string) => boolean, depth = 1): Group {
    if (depth > MAX_NESTING)
      throw this.fault(group, `Groups may nest ${MAX_NESTING} deep at most.`, 'Check the braces.');
    this.at = group.body;
    for (;;) {
      if (this.take(';')) continue;
      if (depth > 0 ? this.take('}') : this.at >= this.text.length) return group;
      if (this.at >= this.text.length) throw this.unclosed(group);
      const { at } = this;
      const type = this.token(NAME, 'an attribute or a group').toLowerCase();
      const simple = this.take(':');
      const values = simple ? [this.token(VALUE, 'a value')] : this.arguments();
      if (simple || !this.take('{')) {
        if (!group.attributes.get(type)?.push({ values, at })) group.attributes.set(type, [{ values, at }]);
        continue;
      }
      const child: Group = { type, names: values, at, body: this.at, attributes: new Map(), groups: [] };
      group.groups.push(child);
      if (wanted(type)) this.fill(child, wanted, depth + 1);
      else this.skip(child);
    }
  }

  private arguments(): string[] {
    if (!this.take('(')) throw this.unexpected('":" or "("');
    const values: string[] = [];
    while (!this.take(')')) if (!this.take(',')) values.push(this.token(ARGUMENT, 'a value or ")"'));
    return values;
  }

  private skip(group: Group): void {
    const { text } = this;
    let { at } = this;
    for (let depth = 1; depth > 0;) {
      LANDMARK.lastIndex = at;
      if (!LANDMARK.test(text)) throw this.unclosed(group);
      at = LANDMARK.lastIndex;
      const mark = text[at - 1];
      if (mark === '"') at = this.after('"', at);
      else if (mark !== '/') depth += mark === '{' ? 1 : -1;
      else if (text[at] === '*') at = this.after('*/', at + 1);
      else if (text[at] === '/') at = text.indexOf('\n', at) + 1 || text.length;
    }
    this.at = at;
  }

  private after(close: string, from: number): number {
    const end = this.text.indexOf(close, from);
    if (end >= 0) return end + close.length;
    throw this.fault(
      { at: from - close.length },
      `This ${close === '"' ? 'string' : 'comment'} never ends.`,
      `Close it with ${close}.`,
    );
  }

  private take(mark: string): boolean {
    for (let before = -1; before < this.at;) {
      BLANKS.lastIndex = before = this.at;
      if (BLANKS.test(this.text)) this.at = BLANKS.lastIndex;
      if (this.text.startsWith('/*', this.at)) this.at = this.after('*/', this.at + 2);
    }
    if (this.text[this.at] !== mark) return false;
    this.at++;
    return true;
  }

  /** A string, or a match of `bare`. */
  private token(bare: RegExp, expected: string): string {
    const quoted = this.take('"');
    const { at, text } = this;
    if (quoted) return text.slice(at, (this.at = this.after('"', at)) - 1);
    bare.lastIndex = at;
    if (!bare.test(text)) throw this.unexpected(expected);
    return text.slice(at, (this.at = bare.lastIndex));
  }

  private unexpected(expected: string): Fault {
    const found = /^\S+/.exec(this.text.slice(this.at, this.at + 40))?.[0];
    return this.fault(
      { at: this.at },
      `Expected ${expected}, found ${found ? quote(found) : 'the end of the file'}.`,
      'Write name : value; or name (values) { ... }.',
    );
  }

  private unclosed(group: Group): Fault {
    return this.fault(
      group,
      `The group ${quote(group.type)} never ends.`,
      'Close it with }, or check that the file is whole.',
    );
  }
}

export const attributeOf = (group: Group, name: string): Attribute | undefined =>
  group.attributes.get(name)?.at(-1);

export const textOf = (group: Group, name: string): string | undefined =>
  attributeOf(group, name)?.values.at(0);

export const groupsOf = (group: Group, ...types: string[]): Group[] =>
  group.groups.filter(({ type }) => types.includes(type));

export function numbersIn(source: LibertyText, attribute: Attribute): number[] {
  const words = attribute.values.join(',').match(/[^\s,\\]+/g) ?? ['nothing'];
  return words.map((word) => {
    if (Math.abs(Number(word)) < 1e30) return Number(word);
    throw source.fault(attribute, `Expected a number, found ${quote(word)}.`, 'Correct the value.');
  });
}

export function numberOf(source: LibertyText, group: Group, name: string): number | undefined {
  const attribute = attributeOf(group, name);
  return attribute && numbersIn(source, attribute)[0];
}
