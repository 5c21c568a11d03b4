/** The A64 mnemonics that satlane does not execute, up to SVE2.1 and SME2. They only choose an error message. */
export const OTHER_MNEMONICS = `
addg addha addqv addspl addsvl addva aesd aese aesimc aesmc andqv at autda autdb autdza autdzb autia autib autiza autizb
axflag bfadd bfclamp bfcvt bfcvtn bfcvtn2 bfcvtnt bfdot bfmax bfmin bfmla bfmlalb bfmlalt bfmls bfmmla bfmopa bfmops
bfmul bfsub blraa blraaz blrab blrabz bmopa bmops braa braaz brab brabz cas casa casab casah casal casalb casalh casb
cash casl caslb caslh casp caspa caspal caspl cfinv cfp clrex cmpp cpp cpye cpyen cpyern cpyert cpyertn cpyertrn
cpyertwn cpyet cpyetn cpyetrn cpyetwn cpyewn cpyewt cpyewtn cpyewtrn cpyewtwn cpyfe cpyfen cpyfern cpyfert cpyfertn
cpyfertrn cpyfertwn cpyfet cpyfetn cpyfetrn cpyfetwn cpyfewn cpyfewt cpyfewtn cpyfewtrn cpyfewtwn cpyfm cpyfmn cpyfmrn
cpyfmrt cpyfmrtn cpyfmrtrn cpyfmrtwn cpyfmt cpyfmtn cpyfmtrn cpyfmtwn cpyfmwn cpyfmwt cpyfmwtn cpyfmwtrn cpyfmwtwn cpyfp
cpyfpn cpyfprn cpyfprt cpyfprtn cpyfprtrn cpyfprtwn cpyfpt cpyfptn cpyfptrn cpyfptwn cpyfpwn cpyfpwt cpyfpwtn cpyfpwtrn
cpyfpwtwn cpym cpymn cpymrn cpymrt cpymrtn cpymrtrn cpymrtwn cpymt cpymtn cpymtrn cpymtwn cpymwn cpymwt cpymwtn cpymwtrn
cpymwtwn cpyp cpypn cpyprn cpyprt cpyprtn cpyprtrn cpyprtwn cpypt cpyptn cpyptrn cpyptwn cpypwn cpypwt cpypwtn cpypwtrn
cpypwtwn ctz dc dcps1 dcps2 dcps3 dfb drps dupq dvp eorqv eret eretaa eretab extq fabd fabs facge facgt facle faclt fadd
fadda faddp faddqv faddv famax famin fcadd fccmp fccmpe fclamp fcmeq fcmge fcmgt fcmla fcmle fcmlt fcmne fcmp fcmpe
fcmuo fcsel fcvt fcvtas fcvtau fcvtl fcvtl2 fcvtlt fcvtms fcvtmu fcvtn fcvtn2 fcvtns fcvtnt fcvtnu fcvtps fcvtpu fcvtx
fcvtxn fcvtxn2 fcvtxnt fcvtzs fcvtzu fdiv fdivr fdot fexpa fjcvtzs flogb fmad fmadd fmax fmaxnm fmaxnmp fmaxnmv fmaxp
fmaxv fmin fminnm fminnmp fminnmv fminp fminv fmla fmlal fmlal2 fmlalb fmlalt fmls fmlsl fmlsl2 fmlslb fmlslt fmmla
fmopa fmops fmsb fmsub fmul fmulx fneg fnmad fnmadd fnmla fnmls fnmsb fnmsub fnmul frecpe frecps frecpx frint32x
frint32z frint64x frint64z frinta frinti frintm frintn frintp frintx frintz frsqrte frsqrts fscale fsqrt fsub fsubr
ftmad ftsmul ftssel gmi hlt hvc ic irg ld1q ld1rob ld1rod ld1roh ld1row ld2q ld3q ld4q ld64b ldadd ldadda ldaddab
ldaddah ldaddal ldaddalb ldaddalh ldaddb ldaddh ldaddl ldaddlb ldaddlh ldap1 ldapr ldaprb ldaprh ldapur ldapurb ldapurh
ldapursb ldapursh ldapursw ldar ldarb ldarh ldaxp ldaxr ldaxrb ldaxrh ldclr ldclra ldclrab ldclrah ldclral ldclralb
ldclralh ldclrb ldclrh ldclrl ldclrlb ldclrlh ldeor ldeora ldeorab ldeorah ldeoral ldeoralb ldeoralh ldeorb ldeorh
ldeorl ldeorlb ldeorlh ldff1b ldff1d ldff1h ldff1sb ldff1sh ldff1sw ldff1w ldg ldgm ldlar ldlarb ldlarh ldnf1b ldnf1d
ldnf1h ldnf1sb ldnf1sh ldnf1sw ldnf1w ldraa ldrab ldset ldseta ldsetab ldsetah ldsetal ldsetalb ldsetalh ldsetb ldseth
ldsetl ldsetlb ldsetlh ldsmax ldsmaxa ldsmaxab ldsmaxah ldsmaxal ldsmaxalb ldsmaxalh ldsmaxb ldsmaxh ldsmaxl ldsmaxlb
ldsmaxlh ldsmin ldsmina ldsminab ldsminah ldsminal ldsminalb ldsminalh ldsminb ldsminh ldsminl ldsminlb ldsminlh ldtr
ldtrb ldtrh ldtrsb ldtrsh ldtrsw ldumax ldumaxa ldumaxab ldumaxah ldumaxal ldumaxalb ldumaxalh ldumaxb ldumaxh ldumaxl
ldumaxlb ldumaxlh ldumin ldumina lduminab lduminah lduminal lduminalb lduminalh lduminb lduminh lduminl lduminlb
lduminlh ldxp ldxr ldxrb ldxrh luti2 luti4 mova movaz movt orqv pacda pacdb pacdza pacdzb pacga pacia pacib paciza
pacizb pext pmov psel rdffr rdffrs rdsvl revd rmif sclamp scvtf sete seten setet setetn setf16 setf8 setffr setge setgen
setget setgetn setgm setgmn setgmt setgmtn setgp setgpn setgpt setgptn setm setmn setmt setmtn setp setpn setpt setptn
sha1c sha1h sha1m sha1p sha1su0 sha1su1 sha256h sha256h2 sha256su0 sha256su1 sha512h sha512h2 sha512su0 sha512su1
sm3partw1 sm3partw2 sm3ss1 sm3tt1a sm3tt1b sm3tt2a sm3tt2b sm4e sm4ekey smaxqv smc sminqv smlall smlsll smopa smops
smstart smstop sqcvt sqcvtn sqcvtu sqcvtun sqrshr sqrshru st1q st2g st2q st3q st4q st64b st64bv st64bv0 stadd staddb
staddh staddl staddlb staddlh stclr stclrb stclrh stclrl stclrlb stclrlh steor steorb steorh steorl steorlb steorlh stg
stgm stgp stl1 stllr stllrb stllrh stlr stlrb stlrh stlur stlurb stlurh stlxp stlxr stlxrb stlxrh stset stsetb stseth
stsetl stsetlb stsetlh stsmax stsmaxb stsmaxh stsmaxl stsmaxlb stsmaxlh stsmin stsminb stsminh stsminl stsminlb stsminlh
sttr sttrb sttrh stumax stumaxb stumaxh stumaxl stumaxlb stumaxlh stumin stuminb stuminh stuminl stuminlb stuminlh stxp
stxr stxrb stxrh stz2g stzg stzgm subg subp subps sumlall sumopa sumops sunpk suvdot svc svdot swp swpa swpab swpah
swpal swpalb swpalh swpb swph swpl swplb swplh sys sysl tblq tbxq tcancel tcommit tlbi tstart ttest uclamp ucvtf udf
umaxqv uminqv umlall umlsll umopa umops uqcvt uqcvtn uqrshr usmlall usmopa usmops usvdot uunpk uvdot uzp uzpq1 uzpq2
wfet wfit wrffr xaflag xpacd xpaci zero zip zipq1 zipq2
`;
