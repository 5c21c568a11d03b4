/** The A64 mnemonics that satlane does not execute, up to SVE2.1 and SME2. They only choose an error message. */
export const OTHER_MNEMONICS = `
adc adclb adclt adcs add addg addha addhn addhn2 addhnb addhnt addp addpl adds addspl addsvl addv addva addvl adr adrp
aesd aese aesimc aesmc and ands andv asr asrd asrr asrv at autda autdb autdza autdzb autia autia1716 autiasp autiaz
autib autib1716 autibsp autibz autiza autizb axflag b bcax bdep bext bfc bfcvt bfcvtn bfcvtn2 bfcvtnt bfdot bfi bfm
bfmlalb bfmlalt bfmmla bfmopa bfmops bfxil bgrp bic bics bif bit bl blr blraa blraaz blrab blrabz br braa braaz brab
brabz brk brka brkas brkb brkbs brkn brkns brkpa brkpas brkpb brkpbs bsl bsl1n bsl2n bti cadd cas casa casab casah
casal casalb casalh casb cash casl caslb caslh casp caspa caspal caspl cbnz cbz ccmn ccmp cdot cfinv cfp cinc cinv
clasta clastb clearbhb clrex cls clz cmeq cmge cmgt cmhi cmhs cmla cmle cmlt cmn cmp cmpeq cmpge cmpgt cmphi cmphs
cmple cmplo cmpls cmplt cmpne cmpp cmtst cneg cnot cnt cntb cntd cnth cntp cntw compact cpp cpy cpye cpyen cpyern
cpyert cpyertn cpyertrn cpyertwn cpyet cpyetn cpyetrn cpyetwn cpyewn cpyewt cpyewtn cpyewtrn cpyewtwn cpyfe cpyfen
cpyfern cpyfert cpyfertn cpyfertrn cpyfertwn cpyfet cpyfetn cpyfetrn cpyfetwn cpyfewn cpyfewt cpyfewtn cpyfewtrn
cpyfewtwn cpyfm cpyfmn cpyfmrn cpyfmrt cpyfmrtn cpyfmrtrn cpyfmrtwn cpyfmt cpyfmtn cpyfmtrn cpyfmtwn cpyfmwn cpyfmwt
cpyfmwtn cpyfmwtrn cpyfmwtwn cpyfp cpyfpn cpyfprn cpyfprt cpyfprtn cpyfprtrn cpyfprtwn cpyfpt cpyfptn cpyfptrn
cpyfptwn cpyfpwn cpyfpwt cpyfpwtn cpyfpwtrn cpyfpwtwn cpym cpymn cpymrn cpymrt cpymrtn cpymrtrn cpymrtwn cpymt cpymtn
cpymtrn cpymtwn cpymwn cpymwt cpymwtn cpymwtrn cpymwtwn cpyp cpypn cpyprn cpyprt cpyprtn cpyprtrn cpyprtwn cpypt
cpyptn cpyptrn cpyptwn cpypwn cpypwt cpypwtn cpypwtrn cpypwtwn crc32b crc32cb crc32ch crc32cw crc32cx crc32h crc32w
crc32x csdb csel cset csetm csinc csinv csneg ctermeq ctermne ctz dc dcps1 dcps2 dcps3 decb decd dech decp decw dfb
dgh dmb drps dsb dup dupm dvp eon eor eor3 eorbt eors eortb eorv eret eretaa eretab esb ext extr fabd fabs facge facgt
facle faclt fadd fadda faddp faddv fcadd fccmp fccmpe fcmeq fcmge fcmgt fcmla fcmle fcmlt fcmne fcmp fcmpe fcmuo fcpy
fcsel fcvt fcvtas fcvtau fcvtl fcvtl2 fcvtlt fcvtms fcvtmu fcvtn fcvtn2 fcvtns fcvtnt fcvtnu fcvtps fcvtpu fcvtx
fcvtxn fcvtxn2 fcvtxnt fcvtzs fcvtzu fdiv fdivr fdup fexpa fjcvtzs flogb fmad fmadd fmax fmaxnm fmaxnmp fmaxnmv fmaxp
fmaxv fmin fminnm fminnmp fminnmv fminp fminv fmla fmlal fmlal2 fmlalb fmlalt fmls fmlsl fmlsl2 fmlslb fmlslt fmmla
fmopa fmops fmov fmsb fmsub fmul fmulx fneg fnmad fnmadd fnmla fnmls fnmsb fnmsub fnmul frecpe frecps frecpx frint32x
frint32z frint64x frint64z frinta frinti frintm frintn frintp frintx frintz frsqrte frsqrts fscale fsqrt fsub fsubr
ftmad ftsmul ftssel gmi hint histcnt histseg hlt hvc ic incb incd inch incp incw index ins insr irg isb lasta lastb
ld1 ld1b ld1d ld1h ld1q ld1r ld1rb ld1rd ld1rh ld1rob ld1rod ld1roh ld1row ld1rqb ld1rqd ld1rqh ld1rqw ld1rsb ld1rsh
ld1rsw ld1rw ld1sb ld1sh ld1sw ld1w ld2 ld2b ld2d ld2h ld2r ld2w ld3 ld3b ld3d ld3h ld3r ld3w ld4 ld4b ld4d ld4h ld4r
ld4w ld64b ldadd ldadda ldaddab ldaddah ldaddal ldaddalb ldaddalh ldaddb ldaddh ldaddl ldaddlb ldaddlh ldapr ldaprb
ldaprh ldapur ldapurb ldapurh ldapursb ldapursh ldapursw ldar ldarb ldarh ldaxp ldaxr ldaxrb ldaxrh ldclr ldclra
ldclrab ldclrah ldclral ldclralb ldclralh ldclrb ldclrh ldclrl ldclrlb ldclrlh ldeor ldeora ldeorab ldeorah ldeoral
ldeoralb ldeoralh ldeorb ldeorh ldeorl ldeorlb ldeorlh ldff1b ldff1d ldff1h ldff1sb ldff1sh ldff1sw ldff1w ldg ldgm
ldlar ldlarb ldlarh ldnf1b ldnf1d ldnf1h ldnf1sb ldnf1sh ldnf1sw ldnf1w ldnp ldnt1b ldnt1d ldnt1h ldnt1sb ldnt1sh
ldnt1sw ldnt1w ldp ldpsw ldr ldraa ldrab ldrb ldrh ldrsb ldrsh ldrsw ldset ldseta ldsetab ldsetah ldsetal ldsetalb
ldsetalh ldsetb ldseth ldsetl ldsetlb ldsetlh ldsmax ldsmaxa ldsmaxab ldsmaxah ldsmaxal ldsmaxalb ldsmaxalh ldsmaxb
ldsmaxh ldsmaxl ldsmaxlb ldsmaxlh ldsmin ldsmina ldsminab ldsminah ldsminal ldsminalb ldsminalh ldsminb ldsminh
ldsminl ldsminlb ldsminlh ldtr ldtrb ldtrh ldtrsb ldtrsh ldtrsw ldumax ldumaxa ldumaxab ldumaxah ldumaxal ldumaxalb
ldumaxalh ldumaxb ldumaxh ldumaxl ldumaxlb ldumaxlh ldumin ldumina lduminab lduminah lduminal lduminalb lduminalh
lduminb lduminh lduminl lduminlb lduminlh ldur ldurb ldurh ldursb ldursh ldursw ldxp ldxr ldxrb ldxrh lsl lslr lslv
lsr lsrr lsrv mad madd match mla mls mneg mov mova movi movk movn movs movz mrs msb msr msub mul mvn mvni nand nands
nbsl negs ngc ngcs nmatch nop nor nors not nots orn orns orr orrs orv pacda pacdb pacdza pacdzb pacga pacia pacia1716
paciasp paciaz pacib pacib1716 pacibsp pacibz paciza pacizb pfalse pfirst pmul pmull pmull2 pmullb pmullt pnext prfb
prfd prfh prfm prfum prfw psb psel pssbb ptest ptrue ptrues punpkhi punpklo raddhn raddhn2 raddhnb raddhnt rax1 rbit
rdffr rdffrs rdsvl rdvl ret retaa retab rev rev16 rev32 rev64 revb revd revh revw rmif ror rorv rshrn rshrn2 rshrnb
rshrnt rsubhn rsubhn2 rsubhnb rsubhnt saba sabal sabal2 sabalb sabalt sabd sabdl sabdl2 sabdlb sabdlt sadalp saddl
saddl2 saddlb saddlbt saddlp saddlt saddlv saddv saddw saddw2 saddwb saddwt sb sbc sbclb sbclt sbcs sbfiz sbfm sbfx
sclamp scvtf sdiv sdivr sdot sel sete seten setet setetn setf16 setf8 setffr setge setgen setget setgetn setgm setgmn
setgmt setgmtn setgp setgpn setgpt setgptn setm setmn setmt setmtn setp setpn setpt setptn sev sevl sha1c sha1h sha1m
sha1p sha1su0 sha1su1 sha256h sha256h2 sha256su0 sha256su1 sha512h sha512h2 sha512su0 sha512su1 shadd shl shll shll2
shrn shrn2 shrnb shrnt shsub shsubr sli sm3partw1 sm3partw2 sm3ss1 sm3tt1a sm3tt1b sm3tt2a sm3tt2b sm4e sm4ekey smaddl
smax smaxp smaxv smc smin sminp sminv smlal smlal2 smlalb smlalt smlsl smlsl2 smlslb smlslt smmla smnegl smopa smops
smov smstart smstop smsubl smulh smull smull2 smullb smullt splice sqdecb sqincb srhadd sri srshl srshlr srshr srsra
ssbb sshl sshll sshll2 sshllb sshllt sshr ssra ssubl ssubl2 ssublb ssublbt ssublt ssubltb ssubw ssubw2 ssubwb ssubwt
st1 st1b st1d st1h st1q st1w st2 st2b st2d st2g st2h st2w st3 st3b st3d st3h st3w st4 st4b st4d st4h st4w st64b st64bv
st64bv0 stadd staddb staddh staddl staddlb staddlh stclr stclrb stclrh stclrl stclrlb stclrlh steor steorb steorh
steorl steorlb steorlh stg stgm stgp stllr stllrb stllrh stlr stlrb stlrh stlur stlurb stlurh stlxp stlxr stlxrb
stlxrh stnp stnt1b stnt1d stnt1h stnt1w stp str strb strh stset stsetb stseth stsetl stsetlb stsetlh stsmax stsmaxb
stsmaxh stsmaxl stsmaxlb stsmaxlh stsmin stsminb stsminh stsminl stsminlb stsminlh sttr sttrb sttrh stumax stumaxb
stumaxh stumaxl stumaxlb stumaxlh stumin stuminb stuminh stuminl stuminlb stuminlh stur sturb sturh stxp stxr stxrb
stxrh stz2g stzg stzgm sub subg subhn subhn2 subhnb subhnt subp subps subr subs sudot sumopa sumops sunpkhi sunpklo
svc swp swpa swpab swpah swpal swpalb swpalh swpb swph swpl swplb swplh sxtb sxth sxtl sxtl2 sxtw sys sysl tbl tbnz
tbx tbz tcancel tcommit tlbi trn1 trn2 tsb tst tstart ttest uaba uabal uabal2 uabalb uabalt uabd uabdl uabdl2 uabdlb
uabdlt uadalp uaddl uaddl2 uaddlb uaddlp uaddlt uaddlv uaddv uaddw uaddw2 uaddwb uaddwt ubfiz ubfm ubfx uclamp ucvtf
udf udiv udivr udot uhadd uhsub uhsubr umaddl umax umaxp umaxv umin uminp uminv umlal umlal2 umlalb umlalt umlsl
umlsl2 umlslb umlslt ummla umnegl umopa umops umov umsubl umulh umull umull2 umullb umullt uqdecb uqincb urecpe urhadd
urshl urshlr urshr ursqrte ursra usdot ushl ushll ushll2 ushllb ushllt ushr usmmla usmopa usmops usra usubl usubl2
usublb usublt usubw usubw2 usubwb usubwt uunpkhi uunpklo uxtb uxth uxtl uxtl2 uxtw uzp1 uzp2 wfe wfet wfi wfit whilege
whilegt whilehi whilehs whilele whilelo whilels whilelt whilerw whilewr wrffr xaflag xar xpacd xpaci xpaclri xtn xtn2
yield zero zip1 zip2
addqv andqv bfadd bfclamp bfmax bfmin bfmla bfmls bfmul bfsub bmopa bmops dupq eorqv extq faddqv famax famin fclamp fdot
ld2q ld3q ld4q ldap1 luti2 luti4 movaz movt orqv pext pmov smaxqv sminqv smlall smlsll sqcvt sqcvtn sqcvtu sqcvtun sqrshr
sqrshru st2q st3q st4q stl1 sumlall sunpk suvdot svdot tblq tbxq umaxqv uminqv umlall umlsll uqcvt uqcvtn uqrshr usmlall
usvdot uunpk uvdot uzp uzpq1 uzpq2 zip zipq1 zipq2
`;
