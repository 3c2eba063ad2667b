import { setTimeout } from "node:timers/promises";

/** Long enough for a slow machine that is busy with something else. */
export const PATIENCE = 120_000;

/** The time for one try at something that will be tried again. */
export const ONE_TRY = { timeout: 5_000 };

/** Tries until nothing is thrown, for what the workbench gives no sign of being ready for. */
export async function eventually<T>(attempt: () => Promise<T>): Promise<T> {
  const deadline = Date.now() + PATIENCE;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await setTimeout(200);
    }
  }
}
