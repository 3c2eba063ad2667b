/** @import { Context, Scene } from "./types.js" */
import { aiScene } from "./ai/scene.js";
import { shipScene } from "./ship/scene.js";

/**
 * The script of each kind of view that has one.
 * @type {Record<string, (context: Context) => Scene>}
 */
export const SCENES = {
  ai: aiScene,
  ship: shipScene,
};
