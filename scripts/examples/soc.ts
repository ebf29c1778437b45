/** An invented phone-class system on chip, in micrometres. The sizes are plausible, not measured. */
import type { Design, Net, Pad } from '../../src/engine/floorplan/design';
import { indices } from '../../src/engine/numeric';
import { netOver, onFrame } from './generated-design';

const DIE_SIDE = 8200;
const each = <T>(count: number, make: (index: number) => T) => indices(count).map(make);

type Size = [name: string, width: number, height: number];
const BLOCKS: Size[] = [
  ...each<Size>(4, (n) => [`cpu${n}`, 1500, 1250]),
  ...each<Size>(2, (n) => [`cpu_l2_${n}`, 1250, 850]),
  ...each<Size>(4, (n) => [`gpu${n}`, 1700, 1400]),
  ['gpu_l2', 1400, 900],
  ['gpu_tiler', 900, 800],
  ...each<Size>(4, (n) => [`mem_l3_${n}`, 1300, 1000]),
  ['mem_noc', 1300, 1100],
  ['mem_dma', 650, 550],
  ...each<Size>(2, (n) => [`ddr_ctrl${n}`, 1100, 700]),
  ...each<Size>(2, (n) => [`ddr_phy${n}`, 650, 2600]),
  ['npu_mac', 2200, 1700],
  ['npu_sram', 1700, 1300],
  ['npu_dsp', 1000, 900],
  ['media_isp', 1900, 1450],
  ['media_enc', 1350, 1100],
  ['media_dec', 1200, 1000],
  ['media_disp', 1150, 850],
  ['media_audio', 750, 600],
  ['io_pcie', 1500, 750],
  ['io_usb', 1000, 650],
  ['io_mipi', 1300, 500],
  ['io_flash', 800, 550],
  ['sys_crypto', 800, 700],
  ['sys_pmu', 700, 600],
  ['sys_pll', 550, 550],
  ['sys_rom', 600, 450],
];

/** Each net stands for a bundle of wires. */
type Link = [nets: number, ...blocks: string[]];
const LINKS: Link[] = [
  ...each<Link>(4, (n) => [10, `cpu${n}`, `cpu_l2_${n >> 1}`]),
  ...each<Link>(2, (n) => [6, `cpu_l2_${n}`, 'mem_noc']),
  [3, 'cpu_l2_0', 'cpu_l2_1'],
  [2, 'cpu0', 'cpu1', 'cpu2', 'cpu3'],
  ...each<Link>(4, (n) => [8, `gpu${n}`, 'gpu_l2']),
  [5, 'gpu_tiler', 'gpu0', 'gpu1', 'gpu2', 'gpu3'],
  [6, 'gpu_l2', 'mem_noc'],
  ...each<Link>(4, (n) => [6, `mem_l3_${n}`, 'mem_noc']),
  ...each<Link>(4, (n) => [4, `mem_l3_${n}`, `ddr_ctrl${n >> 1}`]),
  ...each<Link>(2, (n) => [10, `ddr_ctrl${n}`, `ddr_phy${n}`]),
  [12, 'npu_mac', 'npu_sram'],
  [5, 'npu_dsp', 'npu_sram', 'npu_mac'],
  [3, 'npu_sram', 'mem_noc'],
  [5, 'media_isp', 'io_mipi'],
  [5, 'media_isp', 'media_enc'],
  [4, 'media_enc', 'media_dec'],
  [5, 'media_dec', 'media_disp'],
  [2, 'media_disp', 'media_audio'],
  [2, 'media_isp', 'media_enc', 'media_dec', 'mem_noc'],
  ...['io_pcie', 'io_usb', 'io_flash', 'sys_crypto', 'mem_noc'].map((name): Link => [2, name, 'mem_dma']),
  [2, 'sys_rom', 'sys_crypto'],
  [3, 'sys_pmu', 'sys_pll', 'sys_rom'],
  [1, 'sys_pll', 'cpu_l2_0', 'gpu_l2', 'npu_mac'],
];

/** The block, its number of pads, and the stretch of the die's edge that they take. */
const PORTS: [block: string, pads: number, from: number, to: number][] = [
  ['io_pcie', 6, 0.03, 0.08],
  ['io_usb', 4, 0.1, 0.13],
  ['io_flash', 3, 0.15, 0.17],
  ['sys_pmu', 2, 0.2, 0.22],
  ['ddr_phy0', 16, 0.33, 0.41],
  ['io_mipi', 5, 0.54, 0.58],
  ['media_disp', 4, 0.62, 0.65],
  ['media_audio', 2, 0.68, 0.7],
  ['ddr_phy1', 16, 0.84, 0.92],
];

export function socDesign(): Design {
  const indexOf = (name: string) => BLOCKS.findIndex(([other]) => other === name);
  const pads: Pad[] = [];
  const nets: Net[] = LINKS.flatMap(([count, ...names]) =>
    each(count, (n) => netOver(`${names[0]}.${names[1]}.${n}`, names.map(indexOf))),
  );
  for (const [block, count, from, to] of PORTS) {
    for (const n of indices(count)) {
      nets.push(netOver(`${block}.pad${n}`, [indexOf(block)], [pads.length]));
      pads.push(onFrame(`${block}_pad${n}`, from + ((to - from) * n) / (count - 1), DIE_SIDE));
    }
  }
  const blocks = BLOCKS.map(([name, width, height]) => ({
    name,
    width,
    height,
    rotatable: !name.includes('phy'),
    fixed: false,
  }));
  return { name: 'soc', blocks, pads, nets };
}
