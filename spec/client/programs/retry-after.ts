// Prints what each date form asks for in India. Jest's sandbox cannot change the time zone.
import { listen, reply } from '../loopback.js';
import { createClient } from '../transport.js';

process.env.TZ = 'Asia/Kolkata';
const now = 'Sun, 06 Nov 2033 08:48:07 GMT';

const seconds = [];
for (const date of [
  'Sun, 06 Nov 2033 08:49:37 GMT',
  'Sunday, 06-Nov-33 08:49:37 GMT',
  'Sun Nov  6 08:49:37 2033',
]) {
  const { url, close } = await listen(reply(429, '', { 'retry-after': date, date: now }));
  const { error } = await createClient().get(url);
  seconds.push(error?.code === 'Response' && error.retryAfter);
  close();
}
console.log(JSON.stringify({ offset: new Date().getTimezoneOffset(), seconds }));
