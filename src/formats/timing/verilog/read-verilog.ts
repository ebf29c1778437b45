import type { Report } from '../../diagnostic';
import { Fault, readEach } from '../../fault';
import type { SourceFile } from '../../source';
import { didYouMean, quote, quoteAll } from '../../wording';
import type { CellLibrary } from '../cell-library';
import type { Design } from '../design';
import type { Sites } from '../sites';
import { Flattener } from './flatten';
import { Module } from './module';
import { ModuleReader } from './read-module';
import { END, Scanner } from './scanner';

export function readVerilog(
  files: SourceFile[],
  top: string | undefined,
  library: CellLibrary,
  sites: Sites,
  report: Report,
): Design {
  const modules = new Map<string, Module>();
  const macros = new Map<string, string>();
  const budget = { spent: 0 };
  readEach(files, report, (file) => {
    const scanner = new Scanner(file, sites, macros);
    scanner.next();
    while (scanner.kind !== END) {
      if (scanner.take('primitive')) scanner.skipPast('endprimitive');
      else if (!scanner.take(';')) {
        const module = readModule(scanner, budget);
        if (modules.has(module.name))
          throw scanner.fault(
            `There are two modules named ${quote(module.name)}.`,
            'Remove one of them.',
            module.site,
          );
        modules.set(module.name, module);
      }
    }
  });
  report.stopIfFailed();
  if (modules.size === 0)
    report.fail({ file: files[0].name }, 'There is no module.', 'Open a gate-level netlist.');
  const chosen =
    top === undefined
      ? guessTop(modules, library, sites, report)
      : (modules.get(top) ??
        report.fail(
          { option: 'top' },
          `There is no module named ${quote(top)}.`,
          didYouMean(top, modules.keys()) ?? `There are ${quoteAll([...modules.keys()])}.`,
        ));
  const design = new Flattener(chosen, modules, library, sites, report).flatten();
  for (const { fault, name } of modules.values()) {
    if (fault && !library.given(name))
      report.warn(fault.place, `The unused module ${quote(name)} is left out. ${fault.message}`);
  }
  return design;
}

function readModule(scanner: Scanner, budget: { spent: number }): Module {
  scanner.expect('module');
  const { site } = scanner;
  const module = new Module(scanner.name("the module's name"), site, scanner, budget);
  try {
    new ModuleReader(scanner, module).read();
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    module.fault = error;
    while (scanner.kind !== END && !scanner.is('endmodule')) scanner.next();
    if (scanner.kind === END) throw error;
  }
  scanner.next();
  if (scanner.take(':')) scanner.next();
  return module;
}

/** The largest module that no other uses. */
function guessTop(modules: Map<string, Module>, library: CellLibrary, sites: Sites, report: Report): Module {
  const all = [...modules.values()];
  if (all.length === 1) return all[0];
  const used = new Set(all.flatMap(({ types }) => types));
  const roots = all.filter(({ name }) => !used.has(name) && !library.given(name));
  // A broken module may be the one that uses the others, so it is not passed over.
  const top =
    roots.find(({ fault }) => fault) ??
    roots.toSorted((a, b) => b.names.length - a.names.length).at(0) ??
    all[all.length - 1];
  if (roots.length > 1) {
    const message = `No module uses ${quoteAll(roots.map(({ name }) => name))}. ${quote(top.name)} is taken as the top.`;
    report.warn(sites.place(top.site), message, 'Name the top module to choose another.');
  }
  return top;
}
