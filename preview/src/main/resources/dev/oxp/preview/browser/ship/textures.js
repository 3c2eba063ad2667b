/** @import { Texture } from "./types.js" */

/**
 * A texture, which is grey until it has been decoded.
 * @typedef {object} Picture
 * @property {WebGLTexture} handle
 * @property {Promise<string>} [loaded] What went wrong, if anything did.
 */

const GREY = new Uint8Array([128, 128, 128, 255]);
const SIDES = [0, 1, 2, 3, 4, 5];

/**
 * @param {WebGL2RenderingContext} gl
 * @param {number} target
 * @returns {Picture}
 */
export function blank(gl, target) {
  const handle = gl.createTexture();
  gl.bindTexture(target, handle);
  const faces =
    target === gl.TEXTURE_2D
      ? [target]
      : SIDES.map((side) => gl.TEXTURE_CUBE_MAP_POSITIVE_X + side);
  for (const face of faces) upload(gl, face, 1, 1, GREY);
  return { handle };
}

/**
 * @param {WebGL2RenderingContext} gl
 * @param {Texture} texture
 * @param {Uint8Array<ArrayBuffer>} bytes
 * @returns {Picture}
 */
export function load(gl, texture, bytes) {
  const { handle } = blank(gl, texture.isCube ? gl.TEXTURE_CUBE_MAP : gl.TEXTURE_2D);
  // Shaders keep data in the alpha channel, so the colours must arrive as they are in the file.
  const loaded = createImageBitmap(new Blob([bytes]), {
    premultiplyAlpha: "none",
    colorSpaceConversion: "none",
  }).then(
    (image) => {
      const fault = gl.isTexture(handle) ? fill(gl, handle, texture, image) : "";
      image.close();
      return fault;
    },
    () => "is not a picture that can be read",
  );
  return { handle, loaded };
}

/**
 * @param {WebGL2RenderingContext} gl
 * @param {WebGLTexture} handle
 * @param {Texture} texture
 * @param {ImageBitmap} image
 */
function fill(gl, handle, texture, image) {
  const { width, height } = image;
  if (Math.max(width, height) > Number(gl.getParameter(gl.MAX_TEXTURE_SIZE)))
    return "is too large for WebGL here";
  if (texture.isCube && height !== 6 * width)
    return "is not six times as high as it is wide, as a cube map must be";
  const target = texture.isCube ? gl.TEXTURE_CUBE_MAP : gl.TEXTURE_2D;
  const pixels =
    texture.isCube || texture.channel >= 0 ? read(gl, image, texture.channel) : undefined;
  gl.bindTexture(target, handle);
  if (!pixels) {
    gl.texImage2D(target, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, image);
  } else if (texture.isCube) {
    for (const side of SIDES) {
      upload(
        gl,
        gl.TEXTURE_CUBE_MAP_POSITIVE_X + side,
        width,
        width,
        pixels.subarray(side * width * width * 4),
      );
    }
  } else {
    upload(gl, target, width, height, pixels);
  }
  gl.generateMipmap(target);
  /** @param {string} filter */
  const plain = (filter) => (filter === "nearest" ? gl.NEAREST : gl.LINEAR);
  const hasLevels = !["nearest", "linear"].includes(texture.minFilter);
  gl.texParameteri(
    target,
    gl.TEXTURE_MIN_FILTER,
    hasLevels ? gl.LINEAR_MIPMAP_LINEAR : plain(texture.minFilter),
  );
  gl.texParameteri(target, gl.TEXTURE_MAG_FILTER, plain(texture.magFilter));
  gl.texParameteri(target, gl.TEXTURE_WRAP_S, texture.repeatsS ? gl.REPEAT : gl.CLAMP_TO_EDGE);
  gl.texParameteri(target, gl.TEXTURE_WRAP_T, texture.repeatsT ? gl.REPEAT : gl.CLAMP_TO_EDGE);
  const sharper = gl.getExtension("EXT_texture_filter_anisotropic");
  if (sharper && hasLevels && texture.magFilter !== "nearest") {
    gl.texParameterf(target, sharper.TEXTURE_MAX_ANISOTROPY_EXT, 4);
  }
  return "";
}

/**
 * A picture's pixels, or the grey of one channel. A 2D canvas would lose the colour of clear ones.
 * @param {WebGL2RenderingContext} gl
 * @param {ImageBitmap} image
 * @param {number} channel
 */
function read(gl, image, channel) {
  const [texture, buffer] = [gl.createTexture(), gl.createFramebuffer()];
  const pixels = new Uint8Array(image.width * image.height * 4);
  gl.bindTexture(gl.TEXTURE_2D, texture);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, image);
  gl.bindFramebuffer(gl.FRAMEBUFFER, buffer);
  gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
  gl.readPixels(0, 0, image.width, image.height, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
  gl.deleteFramebuffer(buffer);
  gl.deleteTexture(texture);
  for (let at = 0; channel >= 0 && at < pixels.length; at += 4) {
    pixels[at] = pixels[at + 1] = pixels[at + 2] = pixels[at + channel] ?? 0;
    pixels[at + 3] = 255;
  }
  return pixels;
}

/**
 * @param {WebGL2RenderingContext} gl
 * @param {number} face
 * @param {number} width
 * @param {number} height
 * @param {Uint8Array} pixels
 */
function upload(gl, face, width, height, pixels) {
  gl.texImage2D(face, 0, gl.RGBA, width, height, 0, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
}
