// npm run canvas
import { serveExample } from '../static-server.mjs';

serveExample('canvas');
