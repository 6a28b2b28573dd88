// Temporal's workflow sandbox, with a real server on the loopback address. It keeps WeakRef and FinalizationRegistry only
// to throw, and its clock and its timers are the workflow's.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { listen } from '../../support/chromium.mjs';
import { createFolder } from '../../support/folders.mjs';
import { installed, temporalPath } from '../../support/install.mjs';

const require = createRequire(import.meta.url);

/** The script is a global one, where a UMD file sees no `module`. The sleep gives its timers their turn. */
const workflowOf = (script) => `
  import { sleep } from '@temporalio/workflow';
  export async function runScript() {
    let finished;
    globalThis.finish = (text) => (finished = text);
    (0, eval)(${JSON.stringify(script)});
    await sleep(100);
    return finished;
  }`;

async function findFreePort() {
  const { server, port } = await listen();
  await once(server.close(), 'close');
  return port;
}

async function connectOnceUp(address) {
  for (let attempt = 1; ; attempt++) {
    try {
      return await require('@temporalio/worker').NativeConnection.connect({ address });
    } catch (error) {
      if (attempt === 120) throw error;
      await setTimeout(500);
    }
  }
}

/** An uncaught error fails a workflow's task, which the server has tried again for ever. So this reads the history. */
async function outcomeOf(workflow) {
  for (;;) {
    const { events } = await workflow.fetchHistory();
    const failed = events.find((event) => event.workflowTaskFailedEventAttributes);
    if (failed) return failed.workflowTaskFailedEventAttributes.failure.message;
    if ((await workflow.describe()).status.name !== 'RUNNING') return workflow.result();
    await setTimeout(200);
  }
}

let hasRuntime = false;

/** Resolves with what the script finishes with, or with the message of an uncaught error. */
export async function inTemporal(script) {
  const { Client } = require('@temporalio/client');
  const { DefaultLogger, Runtime, Worker } = require('@temporalio/worker');
  if (!hasRuntime) {
    Runtime.install({
      logger: new DefaultLogger('ERROR'),
      shutdownSignals: [],
      telemetryOptions: { logging: { filter: 'ERROR' } },
    });
  }
  hasRuntime = true;
  const folder = createFolder({ 'workflows.js': workflowOf(script) });
  symlinkSync(installed(''), join(folder, 'node_modules'));

  const port = await findFreePort();
  const noVersionCheck = ['--dynamic-config-value', 'frontend.enableServerVersionCheck=false'];
  const server = spawn(
    temporalPath(),
    ['server', 'start-dev', '--headless', '--ip', '127.0.0.1', '--port', port, ...noVersionCheck],
    { stdio: 'ignore', env: { ...process.env, TEMPORAL_VERSION_CHECK_DISABLED: '1' } },
  );
  const ended = once(server, 'exit');
  try {
    const connection = await connectOnceUp(`127.0.0.1:${port}`);
    const taskQueue = 'suite';
    const worker = await Worker.create({
      connection,
      taskQueue,
      workflowsPath: join(folder, 'workflows.js'),
      // The suite takes longer than a workflow's task usually may.
      isolateExecutionTimeout: '110s',
    });
    const options = { taskQueue, workflowId: 'suite', workflowTaskTimeout: '120s', workflowRunTimeout: '180s' };
    const workflow = await new Client({ connection }).workflow.start('runScript', options);
    const result = await worker.runUntil(outcomeOf(workflow));
    await connection.close();
    return result;
  } finally {
    server.kill('SIGKILL');
    await ended;
  }
}
