// What other folders of lib/ may use besides `index.ts`. None of it reaches users.
export { readProblem } from './problem/read-problem.js';
