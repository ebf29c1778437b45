import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { examplePath, kiln, kilnJson } from '../testing/kiln-command';
import { dataPath, hasData } from '../testing/shared-data';

describe.skipIf(!hasData('temporal'))('the ExPRESS graphs', () => {
  describe.each(['tuned', 'classic'])('under %s', (schedule) => {
    test.each([
      ['32x32', 6],
      ['17x17', 13],
      ['16x16', 14],
    ])('hal takes its known optimum on %s', (device, time) => {
      expect(
        kilnJson(
          'temporal',
          dataPath('temporal/hal.dot'),
          '--device',
          device,
          '--schedule',
          schedule,
          '--moves',
          100_000,
        ),
      ).toMatchObject({ legal: true, time });
    });
  });

  test('every graph opens and is scheduled', () => {
    for (const name of readdirSync(dataPath('temporal')).filter((file) => file.endsWith('.dot'))) {
      expect(
        kilnJson('temporal', dataPath('temporal', name), '--device', '64x64', '--moves', 50),
        name,
      ).toMatchObject({ legal: true });
    }
  });
});

test('a task larger than the device is named', () => {
  expect(kiln('temporal', examplePath('temporal/codec.csv'), '--device', '26x26')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(
      'codec.csv:4:1: error: Task motion_coarse (28 × 20) is larger than the 26 × 26 device',
    ),
  });
});
