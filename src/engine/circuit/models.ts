/** Which `.model` levels and parameters the simulator knows. */
import type { Model } from './circuit';
import { bsimName, bsimVersion } from './devices/bsim/card';

const MOS_LEVELS = [1, 2, 3, 8, 14, 49, 53, 54];

export const SUPPORTED_LEVELS: Record<Model['type'], number[]> = {
  d: [1],
  npn: [1],
  pnp: [1],
  nmos: MOS_LEVELS,
  pmos: MOS_LEVELS,
  sw: [1],
  csw: [1],
};

/** Each word is a parameter, followed by its other spellings. */
function spellings(list: string): Map<string, string> {
  const words = list.split(/\s+/).map((word) => word.split('/'));
  return new Map(words.flatMap((names) => names.map((name) => [name, names[0]] as const)));
}

/** No analysis here computes noise, so its parameters are known and have no effect. */
const COMMON = 'level tnom/tref kf af';
const DIODE = spellings(
  `${COMMON} is/js rs n tt cjo/cj0/cj vj/pb m/mj eg xti fc bv/vb ibv/ib nbv ikf/ik isr nr`,
);
const BIPOLAR = spellings(`${COMMON} is bf nf vaf/va ikf/ik ise ne br nr var/vb ikr isc nc rb irb rbm re rc
  cje vje/pe mje/me tf xtf vtf itf cjc vjc/pc mjc/mc xcjc tr cjs/ccs/csub vjs/ps mjs/ms xtb eg xti fc
  nkf/nk ptf subs`);
const MOS = spellings(`${COMMON} vto/vt0 kp gamma phi lambda rd rs cbd cbs is pb cgso cgdo cgbo rsh cj mj
  cjsw mjsw js tox nsub nss nfs tpg xj ld uo/u0 ucrit uexp vmax neff fc delta theta eta kappa
  version xl xw wd delvto/delvt0 lmin lmax wmin wmax`);

const KNOWN: Record<Model['type'], Map<string, string>> = {
  d: DIODE,
  npn: BIPOLAR,
  pnp: BIPOLAR,
  nmos: MOS,
  pmos: MOS,
  sw: spellings('level vt vh ron roff'),
  csw: spellings('level it ih ron roff'),
};

function firstSpelling(model: Model, name: string): string | undefined {
  const version = bsimVersion(model);
  return version ? bsimName(name, version) : KNOWN[model.type].get(name);
}

export function unknownParameters(model: Model): string[] {
  return Object.keys(model.parameters).filter((name) => firstSpelling(model, name) === undefined);
}

/** The parameters that a card gives, each under its first spelling. */
export type Card = Partial<Record<string, number>>;

export function cardOf(model: Model): Card {
  return Object.fromEntries(
    Object.entries(model.parameters).map(([name, value]) => [firstSpelling(model, name) ?? name, value]),
  );
}
