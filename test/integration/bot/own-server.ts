// A Probot server as a user of the library would write it.
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { createNodeMiddleware, createProbot } from 'probot';
import { probotApp } from '../../../src/github/app.ts';

const middleware = await createNodeMiddleware(probotApp, { probot: createProbot() });
const server = createServer((request, response) => void middleware(request, response));
server.listen(0, '127.0.0.1', () => console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}`));
