/** A64 mnemonics that satlane does not execute. They only choose an error message. */
export const OTHER_MNEMONICS = `
  addg at axflag bf1cvt bf1cvtl bf1cvtlt bf2cvt bf2cvtl bf2cvtlt bfadd bfclamp bfmax bfmaxnm bfmin bfminnm bfmla bfmls
  bfmop4a bfmop4s bfmul bfscale bfsub bftmopa cfinv cfp cmpp cpp cpye cpyen cpyern cpyert cpyertn cpyertrn cpyertwn
  cpyet cpyetn cpyetrn cpyetwn cpyewn cpyewt cpyewtn cpyewtrn cpyewtwn cpyfe cpyfen cpyfern cpyfert cpyfertn cpyfertrn
  cpyfertwn cpyfet cpyfetn cpyfetrn cpyfetwn cpyfewn cpyfewt cpyfewtn cpyfewtrn cpyfewtwn cpyfm cpyfmn cpyfmrn cpyfmrt
  cpyfmrtn cpyfmrtrn cpyfmrtwn cpyfmt cpyfmtn cpyfmtrn cpyfmtwn cpyfmwn cpyfmwt cpyfmwtn cpyfmwtrn cpyfmwtwn cpyfp
  cpyfpn cpyfprn cpyfprt cpyfprtn cpyfprtrn cpyfprtwn cpyfpt cpyfptn cpyfptrn cpyfptwn cpyfpwn cpyfpwt cpyfpwtn
  cpyfpwtrn cpyfpwtwn cpym cpymn cpymrn cpymrt cpymrtn cpymrtrn cpymrtwn cpymt cpymtn cpymtrn cpymtwn cpymwn cpymwt
  cpymwtn cpymwtrn cpymwtwn cpyp cpypn cpyprn cpyprt cpyprtn cpyprtrn cpyprtwn cpypt cpyptn cpyptrn cpyptwn cpypwn
  cpypwt cpypwtn cpypwtrn cpypwtwn ctz dcps1 dcps2 dcps3 dfb drps dvp eret eretaa eretab expand f1cvt f1cvtl f1cvtlt
  f2cvt f2cvtl f2cvtlt famax famin firstp fmlall fmlallbb fmlallbt fmlalltb fmlalltt fmop4a fmop4s ftmopa fvdotb fvdott
  gmi hlt hvc ic irg lastp ld1rob ld1rod ld1roh ld1row ld64b ldap1 ldg ldgm movaz rmif sete seten setet setetn setf16
  setf8 setge setgen setget setgetn setgm setgmn setgmt setgmtn setgp setgpn setgpt setgptn setm setmn setmt setmtn
  setp setpn setpt setptn smc smop4a smop4s st2g st64b st64bv st64bv0 stg stgm stgp stl1 stmopa stz2g stzg stzgm subg
  subp subps sumop4a sumop4s svc sys sysl tcancel tcommit tlbi tstart ttest udf umop4a umop4s usmop4a usmop4s utmopa
  wfet wfit xaflag
`;
