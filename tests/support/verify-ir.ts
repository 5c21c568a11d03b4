// Every graph that a test builds is verified after every pass.
import { observePasses } from '../../codegen/ir/graph.js';
import { verifyGraph } from '../../codegen/ir/verify.js';

observePasses((pass, graph) => {
  try {
    verifyGraph(graph);
  } catch (cause) {
    throw new Error(`After ${pass}: ${cause.message}`, { cause });
  }
});
