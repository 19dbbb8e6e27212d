import { parentPort, workerData } from 'node:worker_threads';
import { runTask, type TaskRequest } from '../workers/tasks';

void runTask(workerData as TaskRequest, (reply) => parentPort?.postMessage(reply));
