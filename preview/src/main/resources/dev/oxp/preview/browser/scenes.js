/** @import { Context, Scene } from "./types.js" */
import { aiScene } from "./ai/scene.js";
import { commanderScene } from "./galaxy/commander.js";
import { galaxyScene } from "./galaxy/scene.js";
import { missionScene } from "./mission/scene.js";
import { replayScene } from "./replay/scene.js";
import { shipScene } from "./ship/scene.js";
import { storyScene } from "./story/scene.js";

/**
 * The script of each kind of view that has one.
 * @type {Record<string, (context: Context) => Scene>}
 */
export const SCENES = {
  ai: aiScene,
  commander: commanderScene,
  galaxy: galaxyScene,
  mission: missionScene,
  replay: replayScene,
  ship: shipScene,
  story: storyScene,
};
