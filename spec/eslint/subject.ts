// The rule tester lints each case in this file's place, so that the compiler knows it.
export {};
