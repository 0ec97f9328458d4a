// Prints what each date form asks for in India. Jest's sandbox cannot change the time zone.
import { createClient } from 'twotrack/client';
import { listen, reply } from '../loopback.js';

process.env.TZ = 'Asia/Kolkata';
Date.now = () => Date.UTC(2033, 10, 6, 8, 48, 7);

const seconds = [];
for (const date of [
  'Sun, 06 Nov 2033 08:49:37 GMT',
  'Sunday, 06-Nov-33 08:49:37 GMT',
  'Sun Nov  6 08:49:37 2033',
]) {
  const { url, close } = await listen(reply(429, '', { 'retry-after': date }));
  const { error } = await createClient().get(url);
  seconds.push(error?.code === 'Response' && error.retryAfter);
  close();
}
console.log(JSON.stringify({ offset: new Date().getTimezoneOffset(), seconds }));
