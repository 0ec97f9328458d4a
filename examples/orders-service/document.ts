// Prints the OpenAPI document that the routes describe. `npm run demo:generate` stores it.
import { buildApp } from './app.js';

const app = buildApp({ token: 'unused' });
await app.ready();
process.stdout.write(app.swagger({ yaml: true }));
await app.close();
