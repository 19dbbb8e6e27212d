import { runTask, type TaskRequest } from '../workers/tasks';

self.onmessage = ({ data }: MessageEvent<TaskRequest>) =>
  void runTask(data, (reply) => self.postMessage(reply));
