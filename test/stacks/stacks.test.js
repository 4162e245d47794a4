import { before } from 'node:test';
import { install } from './install.js';
import { describeManagers } from './managers.js';
import { describeSites } from './sites.js';
import { describeTools } from './tools.js';

let tarball;
before(async () => (tarball = await install()));

describeTools();
describeManagers(() => tarball);
describeSites();
