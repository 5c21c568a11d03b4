/** The functions of fixtures/listings/gcc.s, with `--set` values that saturate some lanes. */
export const LISTING_RUNS = [
  {
    symbol: 'mix_q15',
    vl: 256,
    settings: [
      'z0.h=30000,-30000,5',
      'z1.h=20000,-32768,-7,12345,32767',
      'z2.h=-20000,32767,1',
      'z3.h=23170,16384,-32768',
    ],
  },
  {
    symbol: 'dot_q31',
    vl: 512,
    settings: ['z0.s=2147483000,-2147483000,17', 'z1.h=-32768,300,-5', 'z2.h=-32768,-32768,9000,-41,77', 'p0.s=1,0,1'],
  },
  { symbol: 'bias', vl: 384, settings: ['z0.h=1', 'z1.h=-32768,-32762,-32761,100,32767'] },
  {
    symbol: 'requantize',
    vl: 256,
    settings: [
      'z0.s=2000000000,-123456,64',
      'z1.s=-2147483648,999999,-191',
      'z2.s=1518500250,1073741824',
      'z3.h=-3,100',
    ],
  },
];
