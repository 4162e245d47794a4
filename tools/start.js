// The dev server, without its own greeting, which offers a network address that it does not answer.
import { startDevServer } from '@web/dev-server';

const { config } = await startDevServer({ logStartMessage: false });
console.log(`The site is at http://${config.hostname.toLowerCase()}:${config.port}/`);
