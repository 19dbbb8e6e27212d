import { setTimeout as pause } from 'node:timers/promises';

/** Repeats a check until it stops throwing. The deadline only ends a failing test; it measures nothing. */
export async function eventually(check, deadline = 20_000) {
  for (const end = Date.now() + deadline; ; await pause(50)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > end) throw error;
    }
  }
}
