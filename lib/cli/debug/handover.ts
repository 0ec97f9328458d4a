// How recorded processes hand their flows to the command. Each process overwrites its own file in a
// private folder. Unlike a socket, a file works in an `exit` handler and keeps no process alive.

/** The environment variable that names the folder. */
export const FOLDER_VARIABLE = 'TWOTRACK_DEBUG_FOLDER';

/** The environment variable that is set when the last flows are wanted for a report. */
export const REPORT_VARIABLE = 'TWOTRACK_DEBUG_REPORT';

/** The extension of a process's file while the process has changes that it has not written yet. */
export const PENDING = '.pending';

/** The extension of a complete recording. The file's name starts with the process id. */
export const READY = '.json';

/** The extension of the empty file, named `<pid>-<parent>-<time>`, that announces a new process. */
export const STARTED = '.started';

/** Milliseconds between two writes, and between two reads. */
export const INTERVAL = 100;

/** The signals that ask a program to end. */
export const ENDING_SIGNALS: readonly NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP'];
