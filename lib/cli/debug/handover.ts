// How recorded processes hand their flows to the command. Each overwrites a file of its own in a
// private folder: unlike a socket, that works in an `exit` handler and keeps no process alive.

/** The environment variable that names the folder. */
export const FOLDER_VARIABLE = 'TWOTRACK_DEBUG_FOLDER';

/** The environment variable that is set when the last flows are wanted for a report. */
export const REPORT_VARIABLE = 'TWOTRACK_DEBUG_REPORT';

/** The extension of a process's file from its first unsaved change until that is written. */
export const PENDING = '.pending';

/** The extension of a whole recording. */
export const READY = '.json';

/** Milliseconds between two writes, and between two reads. */
export const INTERVAL = 100;

/** The signals that ask a program to end. */
export const ENDING_SIGNALS: readonly NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP'];
