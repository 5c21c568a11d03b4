/** The A64 mnemonics that satlane does not execute, up to SVE2.1 and SME2. They only choose an error message. */
export const OTHER_MNEMONICS = `
  addg addha addqv addspl addsvl addva aesd aese aesimc aesmc andqv at axflag bfadd bfclamp bfmax bfmin bfmla bfmls
  bfmopa bfmops bfmul bfsub bmopa bmops cfinv cfp cmpp cpp cpye cpyen cpyern cpyert cpyertn cpyertrn cpyertwn cpyet
  cpyetn cpyetrn cpyetwn cpyewn cpyewt cpyewtn cpyewtrn cpyewtwn cpyfe cpyfen cpyfern cpyfert cpyfertn cpyfertrn
  cpyfertwn cpyfet cpyfetn cpyfetrn cpyfetwn cpyfewn cpyfewt cpyfewtn cpyfewtrn cpyfewtwn cpyfm cpyfmn cpyfmrn cpyfmrt
  cpyfmrtn cpyfmrtrn cpyfmrtwn cpyfmt cpyfmtn cpyfmtrn cpyfmtwn cpyfmwn cpyfmwt cpyfmwtn cpyfmwtrn cpyfmwtwn cpyfp
  cpyfpn cpyfprn cpyfprt cpyfprtn cpyfprtrn cpyfprtwn cpyfpt cpyfptn cpyfptrn cpyfptwn cpyfpwn cpyfpwt cpyfpwtn
  cpyfpwtrn cpyfpwtwn cpym cpymn cpymrn cpymrt cpymrtn cpymrtrn cpymrtwn cpymt cpymtn cpymtrn cpymtwn cpymwn cpymwt
  cpymwtn cpymwtrn cpymwtwn cpyp cpypn cpyprn cpyprt cpyprtn cpyprtrn cpyprtwn cpypt cpyptn cpyptrn cpyptwn cpypwn
  cpypwt cpypwtn cpypwtrn cpypwtwn ctz dcps1 dcps2 dcps3 dfb drps dupq dvp eorqv eret eretaa eretab extq faddqv famax
  famin fclamp fdot fmopa fmops gmi hlt hvc ic irg ld1q ld1rob ld1rod ld1roh ld1row ld2q ld3q ld4q ld64b ldap1 ldg ldgm
  luti2 luti4 mova movaz movt orqv pext pmov psel rdsvl revd rmif sclamp sete seten setet setetn setf16 setf8 setge
  setgen setget setgetn setgm setgmn setgmt setgmtn setgp setgpn setgpt setgptn setm setmn setmt setmtn setp setpn
  setpt setptn sha1c sha1h sha1m sha1p sha1su0 sha1su1 sha256h sha256h2 sha256su0 sha256su1 sha512h sha512h2 sha512su0
  sha512su1 sm3partw1 sm3partw2 sm3ss1 sm3tt1a sm3tt1b sm3tt2a sm3tt2b sm4e sm4ekey smaxqv smc sminqv smlall smlsll
  smopa smops smstart smstop sqcvt sqcvtn sqcvtu sqcvtun sqrshr sqrshru st1q st2g st2q st3q st4q st64b st64bv st64bv0
  stg stgm stgp stl1 stz2g stzg stzgm subg subp subps sumlall sumopa sumops sunpk suvdot svc svdot sys sysl tblq tbxq
  tcancel tcommit tlbi tstart ttest uclamp udf umaxqv uminqv umlall umlsll umopa umops uqcvt uqcvtn uqrshr usmlall
  usmopa usmops usvdot uunpk uvdot uzp uzpq1 uzpq2 wfet wfit xaflag zero zip zipq1 zipq2
`;
