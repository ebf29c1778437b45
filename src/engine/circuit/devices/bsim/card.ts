/** The parameters of BSIM3v3 and BSIM4, with the defaults of their manuals. */
import type { Model } from '../../circuit';

export type Version = 3 | 4;

const SHARED = {
  cdsc: 2.4e-4,
  cdscb: 0,
  cdscd: 0,
  cit: 0,
  nfactor: 1,
  xj: 1.5e-7,
  vsat: 8e4,
  at: 3.3e4,
  a0: 1,
  ags: 0,
  a1: 0,
  a2: 1,
  keta: -0.047,
  nsub: 6e16,
  ngate: 0,
  vbm: -3,
  xt: 1.55e-7,
  kt1: -0.11,
  kt1l: 0,
  kt2: 0.022,
  k3: 80,
  k3b: 0,
  w0: 2.5e-6,
  dvt0: 2.2,
  dvt1: 0.53,
  dvt2: -0.032,
  dvt0w: 0,
  dvt1w: 5.3e6,
  dvt2w: -0.032,
  drout: 0.56,
  ute: -1.5,
  voff: -0.08,
  delta: 0.01,
  prwb: 0,
  prt: 0,
  eta0: 0.08,
  etab: -0.07,
  pclm: 1.3,
  pdiblc1: 0.39,
  pdiblc2: 0.0086,
  pdiblcb: 0,
  pscbe1: 4.24e8,
  pscbe2: 1e-5,
  pvag: 0,
  wr: 1,
  dwg: 0,
  dwb: 0,
  b0: 0,
  b1: 0,
  alpha0: 0,
  alpha1: 0,
  cgsl: 0,
  cgdl: 0,
  clc: 1e-7,
  cle: 0.6,
  acde: 1,
  moin: 15,
  noff: 1,
  voffcv: 0,
  xpart: 0,
};

/** BSIM3 has none of these effects, and these values switch them off. */
const ADDED_IN_FOUR = {
  nsd: 1e20,
  phin: 0,
  lpeb: 0,
  dvtp0: 0,
  dvtp1: 0,
  minv: 0,
  voffl: 0,
  fprout: 0,
  pdits: 0,
  pditsd: 0,
  pditsl: 0,
  rdswmin: 0,
  ud: 0,
  up: 0,
  lp: 1e-8,
  agidl: 0,
  bgidl: 2.3e9,
  cgidl: 0.5,
  egidl: 0.8,
  igcmod: 0,
  igbmod: 0,
  nigc: 1,
  ntox: 1,
  poxedge: 1,
  toxref: 3e-9,
  aigbacc: 1.36e-2,
  bigbacc: 1.71e-3,
  cigbacc: 0.075,
  nigbacc: 1,
  aigbinv: 1.11e-2,
  bigbinv: 9.49e-4,
  cigbinv: 0.006,
  eigbinv: 1.1,
  nigbinv: 3,
  ados: 1,
  bdos: 1,
};

const BY_VERSION = {
  3: {
    ndep: 1.7e17,
    lpe0: 1.74e-7,
    ua: 2.25e-9,
    ua1: 4.31e-9,
    ub: 5.87e-19,
    ub1: -7.61e-18,
    rdsw: 0,
    prwg: 0,
    beta0: 30,
    mobmod: 1,
    capmod: 3,
  },
  4: {
    ndep: 1.7e17,
    lpe0: 1.74e-7,
    ua: 1e-9,
    ua1: 1e-9,
    ub: 1e-19,
    ub1: -1e-18,
    rdsw: 200,
    prwg: 1,
    beta0: 0,
    mobmod: 0,
    capmod: 2,
  },
};

export const DEFAULTS = {
  3: { ...SHARED, ...ADDED_IN_FOUR, ...BY_VERSION[3] },
  4: { ...SHARED, ...ADDED_IN_FOUR, ...BY_VERSION[4] },
};

export type Values = (typeof DEFAULTS)[Version];

const words = (list: string) => list.split(/\s+/);

/** Parameters whose defaults follow from others. */
const DERIVED = `vth0 vfb k1 k2 gamma1 gamma2 vbx dsub u0 uc uc1 cf cgso cgdo cgbo toxm tnom rsh binunit version level
  lint ll lw lwl lln lwn llc lwc lwlc wint wl ww wwl wln wwn wlc wwc wwlc dlc dwc xl xw lmin lmax wmin wmax
  tcj tcjsw tcjswg tpb tpbsw tpbswg`;
/** They act on noise or on checks alone, or belong to a feature that is named when it is switched on. */
const INERT = `paramchk binflag noimod fnoimod tnoimod noia noib noic em ef af kf ntnoi tnoia tnoib rnoia rnoib lintnoi
  elm vfbcv xrcrg1 xrcrg2 rbpb rbpd rbps rbdb rbsb gbmin saref sbref wlod ku0 kvsat kvth0 tku0 llodku0 wlodku0 llodvth wlodvth
  stk2 lodk2 steta0 lodeta0 ijth ijthsfwd ijthsrev ijthdfwd ijthdrev bvs bvd xjbvs xjbvd xn lc`;

/** Each switch, what it turns on, and the values that Kiln simulates. */
const SWITCHES: Record<Version, [name: string, feature: string, simulated: number[]][]> = {
  3: [
    ['nqsmod', 'non-quasi-static mode', [0]],
    ['acnqsmod', 'non-quasi-static AC', [0]],
    ['capmod', 'an older capacitance model', [2, 3]],
    ['mobmod', 'another mobility model', [1, 2, 3]],
    ['acm', 'HSPICE’s own junction geometry', [0, 10]],
  ],
  4: [
    ['trnqsmod', 'non-quasi-static mode', [0]],
    ['acnqsmod', 'non-quasi-static AC', [0]],
    ['rbodymod', 'the substrate resistance network', [0]],
    ['rgatemod', 'bias-dependent gate resistance', [0, 1]],
    ['rdsmod', 'external source and drain resistance', [0]],
    ['rgeomod', 'diffusion resistance from the layout', [0]],
    ['capmod', 'an older capacitance model', [1, 2]],
    ['cvchargemod', 'the newer inversion charge', [0]],
    ['mobmod', 'another mobility model', [0, 1, 2]],
    ['tempmod', 'another temperature model', [0]],
    ['diomod', 'junction breakdown', [1]],
    ['geomod', 'shared wide contacts', [0, 1, 2, 3, 4, 5, 6, 7, 8]],
    ['gidlmod', 'the newer GIDL model', [0]],
    ['mtrlmod', 'new materials', [0]],
    ['wpemod', 'the well proximity effect', [0]],
    ['lambda', 'velocity overshoot', [0]],
    ['vtl', 'the source velocity limit', [0]],
  ],
};

const OWN = {
  3: 'tox hdif ckappa js jsw nj xti cj mj pb cjsw mjsw pbsw cjswg mjswg pbswg',
  4: `${Object.keys(ADDED_IN_FOUR).join(' ')} toxe toxp dtox epsrox eu ckappas ckappad aigc bigc cigc aigsd bigsd cigsd pigcd dlcig
    rsw rdw rswmin rdwmin permod dwj dmcg dmci dmdg dmcgt xgw xgl rshg ngcon
    ${words('js jsw jswg nj xti cj mj pb')
      .flatMap((name) => [`${name}s`, `${name}d`])
      .join(' ')}
    ${words('cjsw mjsw pbsw cjswg mjswg pbswg')
      .flatMap((name) => [`${name}s`, `${name}d`])
      .join(' ')}`,
};

const SPELLINGS: Record<string, string | undefined> = {
  vtho: 'vth0',
  tref: 'tnom',
  nch: 'ndep',
  npeak: 'ndep',
  nlx: 'lpe0',
  uo: 'u0',
};

const knownIn = (version: Version) =>
  new Set([
    ...Object.keys({ ...SHARED, ...BY_VERSION[version] }),
    ...words(`${DERIVED} ${INERT} ${OWN[version]}`),
    ...SWITCHES[version].map(([name]) => name),
  ]);
const KNOWN = { 3: knownIn(3), 4: knownIn(4) };

export function bsimVersion({ type, level }: Model): Version | undefined {
  if (!type.endsWith('mos')) return undefined;
  return [8, 49, 53].includes(level) ? 3 : [14, 54].includes(level) ? 4 : undefined;
}

/** A parameter's name here, if it is one. A prefix `l`, `w` or `p` makes its dependence on length, width or both. */
export function bsimName(written: string, version: Version): string | undefined {
  const plain = (name: string) => {
    const spelt = Object.hasOwn(SPELLINGS, name) ? SPELLINGS[name] : name;
    return spelt && KNOWN[version].has(spelt) ? spelt : undefined;
  };
  const binned = /^[lwp]/.test(written) ? plain(written.slice(1)) : undefined;
  return plain(written) ?? (binned && written[0] + binned);
}

export function unimplementedFeatures(model: Model): string[] {
  const version = bsimVersion(model);
  return (version ? SWITCHES[version] : []).flatMap(([name, feature, simulated]) =>
    name in model.parameters && !simulated.includes(model.parameters[name]) ? `${feature} (${name})` : [],
  );
}
