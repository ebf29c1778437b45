/** Enough Tcl for constraints. It reaches variables, lists, arithmetic and the commands it is given, and nothing else. */
import { quote } from '../../wording';
import { MAX_NESTING, MAX_TCL_COMMANDS, MAX_TCL_WORK } from '../limits';
import { calculate, Refusal } from './arithmetic';
import { ScriptError, TclText, type Command, type Part } from './tcl-syntax';

export type Handler = (args: string[], command: Command) => string | void;

export const listOf = (items: string[]): string =>
  items.map((item) => (/^[^\s{"]+$/.test(item) ? item : `{${item}}`)).join(' ');

export class Tcl {
  /** The innermost statement that is running. */
  statement: Command = { words: [], site: 0, text: '' };
  private readonly variables = new Map<string, string>();
  private readonly handlers: Map<string, Handler>;
  private commands = 0;
  private work = 0;
  private depth = 0;

  constructor(
    handlers: Record<string, Handler>,
    private readonly refuse: (command: Command, reason: string) => void,
  ) {
    this.handlers = new Map(Object.entries({ ...this.builtIn(), ...handlers }));
  }

  run(text: string, site: number): void {
    this.spend(text.length);
    for (const command of new TclText(text, site).script()) {
      const { depth } = this;
      this.statement = command;
      try {
        this.call(command);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        this.depth = depth;
        this.refuse(command, error.message);
        // A stale value would be applied in silence.
        const [name, variable] = command.text.split(/\s+/, 2);
        if (name === 'set') this.variables.delete(variable);
      }
    }
  }

  items(list: string): string[] {
    this.spend(list.length);
    try {
      return new TclText(list, 0).list();
    } catch (error) {
      throw error instanceof ScriptError ? new Refusal(`${quote(list)} is not a list.`) : error;
    }
  }

  spend(work: number, commands = 0): void {
    if ((this.work += work) > MAX_TCL_WORK || (this.commands += commands) > MAX_TCL_COMMANDS) {
      throw new ScriptError(
        `A script may run ${MAX_TCL_COMMANDS} commands over ${MAX_TCL_WORK} characters at most.`,
        this.statement.site,
      );
    }
  }

  private call(command: Command): string {
    this.spend(0, 1);
    if (++this.depth > MAX_NESTING)
      throw new ScriptError(`Commands may nest ${MAX_NESTING} deep at most.`, command.site);
    const name = this.substitute(command.words[0].parts);
    const handler = this.handlers.get(name);
    if (!handler) throw new Refusal(`The command ${quote(name)} is not supported.`);
    const result = handler(
      command.words.slice(1).map(({ parts }) => this.substitute(parts)),
      command,
    );
    this.depth--;
    return result ?? '';
  }

  private substitute(parts: Part[]): string {
    let text = '';
    for (const part of parts) {
      const piece =
        typeof part === 'string'
          ? part
          : 'variable' in part
            ? this.get(part.variable)
            : (part.script.map((command) => this.call(command)).at(-1) ?? '');
      this.spend(piece.length);
      text += piece;
    }
    return text;
  }

  private get(name: string): string {
    const value = this.variables.get(name.replace(/^::/, ''));
    if (value === undefined) throw new Refusal(`The variable ${quote(name)} is not set.`);
    return value;
  }

  private set(name: string, value: string): string {
    this.spend(value.length);
    this.variables.set(name.replace(/^::/, ''), value);
    return value;
  }

  private expr(text: string, { site }: Command): string {
    return calculate(this.substitute(new TclText(text, site).parts()));
  }

  private builtIn(): Record<string, Handler> {
    const body = (args: string[], index: number, { words }: Command): void => {
      if (index >= args.length) throw new Refusal('It has no body.');
      this.spend(0, 1);
      this.run(args[index], words[index + 1].site);
    };
    const holds = (text: string, command: Command): boolean => Number(this.expr(text, command)) !== 0;
    const foreach: Handler = (args, command) => {
      if (args.length !== 3 || /\s/.test(args[0]))
        throw new Refusal('A loop takes one variable, one list and a body.');
      for (const item of this.items(args[1])) {
        this.set(args[0], item);
        body(args, 2, command);
      }
    };
    const without: Handler = ([all = '', unwanted = '']) => {
      const dropped = new Set(this.items(unwanted));
      return listOf(this.items(all).filter((item) => !dropped.has(item)));
    };
    return {
      set: (args) => (args.length > 1 ? this.set(args[0], args[1]) : this.get(args[0] ?? '')),
      incr: ([name = '', step = '1']) => this.set(name, calculate(`${this.get(name)} + ${step}`)),
      expr: (args, command) => this.expr(args.join(' '), command),
      list: (args) => listOf(args),
      concat: (args) => args.join(' '),
      llength: ([list = '']) => String(this.items(list).length),
      lindex: ([list = '', index = '']) =>
        this.items(list).at(index === 'end' ? -1 : Number(calculate(index))),
      lappend: ([name = '', ...items]) =>
        this.set(name, `${this.variables.get(name) ?? ''} ${listOf(items)}`),
      lsearch: (args) => {
        if (args.slice(0, -2).some((option) => option !== '-exact'))
          throw new Refusal('lsearch takes only -exact.');
        return String(this.items(args.at(-2) ?? '').indexOf(args.at(-1) ?? ''));
      },
      lreplace: ([list = '', from = '', to = '', ...added]) => {
        const items = this.items(list);
        const [first, last] = [from, to].map((index) =>
          Number(calculate(index.replace('end', String(items.length - 1)))),
        );
        return listOf([
          ...items.slice(0, Math.max(first, 0)),
          ...added,
          ...items.slice(Math.max(first, last + 1, 0)),
        ]);
      },
      add_to_collection: (args) => args.join(' '),
      remove_from_collection: without,
      foreach,
      foreach_in_collection: foreach,
      for: (args, command) => {
        for (body(args, 0, command); holds(args[1] ?? '', command); body(args, 2, command))
          body(args, 3, command);
      },
      if: (args, command) => {
        for (let at = 0; at < args.length; at += 3) {
          if (holds(args[at], command)) return body(args, at + 1, command);
          if (args[at + 2] === 'else') return body(args, at + 3, command);
        }
        return undefined;
      },
      puts: () => '',
    };
  }
}
