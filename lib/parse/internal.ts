// What other folders of lib/ may use besides `index.ts`. None of it reaches users.
export type { FaultList, FaultOf } from './problem/fault-list.js';
export { readProblem } from './problem/read-problem.js';
