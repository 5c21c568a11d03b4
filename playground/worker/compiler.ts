// Writes the chosen function as a module. Only a visitor who asks for one loads this.

import { compile } from 'satlane/compile';
import { serve, withPageAdvice } from './serve.js';

serve(async (request, code) => {
  const { vl, svl, symbol, declaration } = request;
  const module = await compile(code, { vl, svl, functions: [declaration.trim() || symbol] });
  return { module: { ...module, warnings: module.warnings.map((each) => withPageAdvice(each, request)) } };
});
