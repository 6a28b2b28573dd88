// npm run playground
import { serveExample } from '../static-server.mjs';

serveExample('playground');
