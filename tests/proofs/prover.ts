import { init, killThreads } from 'z3-solver';
import { SIZE_LETTER } from '../../codegen/isa/lanes.js';
import { countsLanes, isRegister, operandOf } from '../../codegen/isa/shapes.js';
import { instructionText } from '../../codegen/isa/syntax.js';
import { kernelImmediate } from '../../codegen/kernel-call.js';
import { shellQuoted } from '../../runtime/cli/flags.js';
import { instructionsOver, lengthFor, obligationsOf } from './obligations.js';
import { Inexact } from './smt.js';
import { widthFor } from './specification.js';

export const VERDICTS = {
  proved: 'proved for all inputs',
  imul: 'proved for every product that Math.imul can give',
  composed: 'NOT proved whole: the clamp and the sum are, but the product is put together from halfwords or doubles',
  unknown: 'NOT proved: the solver did not finish, or the code has no exact model',
};

/** A `satlane run` command on which a strategy goes wrong. `lanes` has the sources of each lane of a piece. */
function commandFor(strategy, { instruction }, lanes) {
  const { form, r } = instruction;
  const vl = lengthFor(form);
  const hasCount = lanes[0].b !== undefined && !form.shape.sources.every(isRegister) && !countsLanes(form);
  const withCount = () =>
    (form.fields.t.length > 0 ? instructionsOver(form, 't') : [instruction]).flatMap(({ t }) =>
      instructionsOver(form, 'k', { r, t }),
    );
  const chosen = (hasCount && withCount().find((each) => kernelImmediate(each, vl) === lanes[0].b)) || instruction;
  const named = [
    ...(form.operation.accumulates ? [['d', 'old']] : []),
    ...form.shape.sources.flatMap((source, index) => (isRegister(source) ? [[source.from, 'ab'[index]]] : [])),
  ];
  const settings = named.map(
    ([field, name]) =>
      `z${chosen[field]}.${SIZE_LETTER[operandOf(form, field).bits]}=${lanes.map((lane) => lane[name]).join()}`,
  );
  const active = countsLanes(form)
    ? Array.from({ length: vl / form.bits }, (_, lane) => Number(lane < lanes[0].b))
    : [1];
  if (form.fields.g.length > 0) settings.push(`p0.${SIZE_LETTER[form.bits]}=${active.join()}`);
  return [
    'satlane',
    'run',
    '-e',
    instructionText(chosen),
    '--vl',
    `${vl}`,
    '--strategy',
    strategy.name,
    ...settings.flatMap((each) => ['--set', each]),
  ]
    .map(shellQuoted)
    .join(' ');
}

export async function startProver(seconds) {
  const { Z3, em } = await init();
  /** Many forms share their nodes. */
  const answers = new Map();

  /** Not by `eval_smtlib2_string`, whose text is freed while another thread still reads it. */
  async function ask(script) {
    const config = Z3.mk_config();
    Z3.set_param_value(config, 'timeout', String(1000 * seconds));
    const context = Z3.mk_context(config);
    const solver = Z3.mk_solver_for_logic(context, Z3.mk_string_symbol(context, 'QF_BV'));
    Z3.solver_inc_ref(context, solver);
    Z3.solver_from_string(context, solver, script);
    const error = Z3.get_error_code(context);
    if (error) throw new Error(`Z3 says: ${Z3.get_error_msg(context, error)}`);
    const answer = ['unsat', 'unknown', 'sat'][1 + (await Z3.solver_check(context, solver))];
    const model = answer === 'sat' && Z3.model_to_string(context, Z3.solver_get_model(context, solver));
    Z3.solver_dec_ref(context, solver);
    Z3.del_context(context);
    Z3.del_config(config);
    return { answer, model };
  }

  /** With the product now that of the sources. Undefined if no sources have the one that went wrong. */
  async function counterexample(strategy, obligation) {
    const { script, inputs, product, instruction } = obligation;
    if (instruction.form.isRare)
      return `satlane verify --strategy ${strategy.name} --only ${instruction.form.mnemonic}`;
    const width = widthFor(instruction.form);
    const wanted = inputs.flatMap((lane, index) =>
      Object.entries(lane).flatMap(([name, term]) => (term ? [{ index, name, term }] : [])),
    );
    const link = product ? `(assert (= product (bvmul ${inputs[0].a} ${inputs[0].b})))` : '';
    const names = wanted.map(
      ({ term }, at) => `(declare-const v${at} (_ BitVec ${width})) (assert (= v${at} ${term}))`,
    );
    const { model } = await ask(script + link + names.join(' '));
    if (!model) return undefined;
    const lanes = inputs.map(() => ({}));
    for (const [, at, digits] of model.matchAll(/^v(\d+) -> #([xb]\w+)/gm))
      lanes[wanted[at].index][wanted[at].name] = BigInt.asIntN(width, BigInt(`0${digits}`));
    return commandFor(strategy, obligation, lanes);
  }

  return {
    /** A key of `VERDICTS`, or a counterexample. */
    async prove(strategy, form, withConstants) {
      let verdict = 'proved';
      try {
        for (const obligation of obligationsOf(strategy, form, withConstants)) {
          const { script, product } = obligation;
          if (!answers.has(script)) answers.set(script, (await ask(script)).answer);
          const command = answers.get(script) === 'sat' && (await counterexample(strategy, obligation));
          if (command) return { command };
          if (answers.get(script) !== 'unsat') return { verdict: 'unknown' };
          verdict = product ?? verdict;
        }
      } catch (error) {
        if (error instanceof Inexact) return { verdict: 'unknown' };
        throw error;
      }
      return { verdict };
    },
    ask,
    queries: () => answers.size,
    close: () => killThreads(em),
  };
}
