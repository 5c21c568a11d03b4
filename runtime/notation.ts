// `satlane/notation`: calls and numbers as a person writes and reads them. The playground is built on this.

export {
  type CallReport,
  type ReportedArray,
  type ReportedInstruction,
  type WrittenCall,
  writtenCall,
  type WrittenOptions,
} from './check/written-call.js';
export { type ElementType, numbersOf, textsOf } from './notation/element-texts.js';
