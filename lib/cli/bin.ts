#!/usr/bin/env node
import { main } from './main.js';

// Not `process.exit`: a server keeps running, and piped output must drain.
process.exitCode = await main(process.argv.slice(2));
