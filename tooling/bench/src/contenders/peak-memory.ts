import { writeSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';

// Loaded before the command line, to tell the harness how much memory the whole process took.
if (isMainThread) process.on('exit', () => writeSync(3, String(process.resourceUsage().maxRSS / 1024)));
