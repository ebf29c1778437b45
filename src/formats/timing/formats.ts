import { anyLine, type FamilyFormat } from '../format';

export const TIMING_FORMATS: FamilyFormat<'timing', 'bench' | 'verilog' | 'liberty' | 'sdc'>[] = [
  {
    id: 'bench',
    label: 'ISCAS netlist',
    extensions: ['bench'],
    family: 'timing',
    role: 'main',
    matches: anyLine(/^(INPUT|OUTPUT)\s*\(\s*[^\s(),]+\s*\)$/i),
  },
  {
    id: 'verilog',
    label: 'Verilog netlist',
    extensions: ['v', 'vg', 'gv', 'sv'],
    family: 'timing',
    role: 'main',
    many: true,
    // YAL ends a module with the same word and a semicolon.
    matches: anyLine(/^(module\s+\S+\s*#?\(|endmodule\b(?!\s*;))/),
  },
  {
    id: 'liberty',
    label: 'Liberty library',
    extensions: ['liberty'],
    family: 'timing',
    role: 'companion',
    many: true,
    matches: anyLine(/^library\s*\([^()]*\)\s*(\{|$)/i),
  },
  {
    id: 'sdc',
    label: 'SDC constraints',
    extensions: ['sdc'],
    family: 'timing',
    role: 'companion',
    many: true,
    matches: anyLine(
      /^(create_clock|set_(input|output)_delay|set_input_transition|set_load|set_false_path)\s/,
    ),
  },
];
