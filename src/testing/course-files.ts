/** A small problem in NTU's form, with answers whose verdicts and figures were worked out on paper. */
export const NTU_PROBLEM = {
  't.block':
    'Outline: 10 8\nNumBlocks: 3\nNumTerminals: 1\n\nalu 5 3\nrom 3 4\nfifo 5 2\n\nclk terminal 0 8\n',
  't.nets': 'NumNets: 2\nNetDegree: 2\nalu\nrom\nNetDegree: 2\nfifo\nclk\n',
};

const answer = (wirelength: number, ...blocks: string[]) =>
  `25.5\n${wirelength}\n40\n8 5\n0.01\n${blocks.join('\n')}\n`;
const [ALU, ROM, FIFO] = ['alu 0 0 5 3', 'rom 5 0 8 4', 'fifo 0 3 5 5'];

export const NTU_ANSWERS = {
  /** alu to rom is 4 + 0.5, and fifo to clk 2.5 + 4. */
  'good.rpt': answer(11, ALU, ROM, FIFO),
  'boast.rpt': answer(7, ALU, ROM, FIFO),
  /** rom reaches 1 into alu and fifo. */
  'overlap.rpt': answer(10, ALU, 'rom 4 0 7 4', FIFO),
  'short.rpt': answer(11, ALU, ROM),
  'broken.rpt': answer(11, ALU, 'rom 5 zero 8 4', FIFO),
};
