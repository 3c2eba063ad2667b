// What OpenGL 2 gave every shader. The page sets the uniforms by their names.
precision highp float;
precision highp int;

#define texture2D texture
#define textureCube texture
#define texture2DProj textureProj
#define texture2DLod textureLod
#define textureCubeLod textureLod

uniform mat3 oxp_gl_NormalMatrix;
uniform mat4 oxp_gl_ModelViewMatrix, oxp_gl_ModelViewMatrixInverse,
  oxp_gl_ModelViewMatrixTranspose, oxp_gl_ModelViewMatrixInverseTranspose,
  oxp_gl_ProjectionMatrix, oxp_gl_ProjectionMatrixInverse,
  oxp_gl_ModelViewProjectionMatrix, oxp_gl_ModelViewProjectionMatrixInverse;
const mat4 oxp_gl_TextureMatrix[4] = mat4[4](mat4(1), mat4(1), mat4(1), mat4(1));
const float oxp_gl_NormalScale = 1.0;
const int oxp_gl_MaxLights = 2;

struct oxp_Material { vec4 emission, ambient, diffuse, specular; float shininess; };
uniform oxp_Material oxp_gl_FrontMaterial;
#define oxp_gl_BackMaterial oxp_gl_FrontMaterial

// Light 1 is the sun, far off behind the viewer's left shoulder. Light 0 is for inside a station.
struct oxp_Light {
  vec4 ambient, diffuse, specular, position, halfVector;
  float constantAttenuation, linearAttenuation, quadraticAttenuation;
};
const vec4 oxp_dark = vec4(0, 0, 0, 1), oxp_sunlight = vec4(0.8, 0.79, 0.76, 1);
const vec4 oxp_sun = vec4(-4e5, 7e5, 6e5, 1);
const vec4 oxp_halfway = vec4(normalize(normalize(oxp_sun.xyz) + vec3(0, 0, 1)), 0);
const oxp_Light oxp_gl_LightSource[2] = oxp_Light[2](
  oxp_Light(oxp_dark, oxp_dark, oxp_dark, oxp_sun, oxp_halfway, 1.0, 0.0, 0.0),
  oxp_Light(oxp_dark, oxp_sunlight, oxp_sunlight, oxp_sun, oxp_halfway, 1.0, 0.0, 0.0));

struct oxp_LightModel { vec4 ambient; };
const oxp_LightModel oxp_gl_LightModel = oxp_LightModel(vec4(0.12, 0.13, 0.15, 1));

struct oxp_Fog { vec4 color; float density, start, end, scale; };
const oxp_Fog oxp_gl_Fog = oxp_Fog(oxp_dark, 0.0, 1e9, 2e9, 1e-9);

struct oxp_Product { vec4 ambient, diffuse, specular; };
struct oxp_Scene { vec4 sceneColor; };
oxp_Product oxp_gl_FrontLightProduct[2];
oxp_Scene oxp_gl_FrontLightModelProduct;

void oxp_begin() {
  oxp_gl_FrontLightProduct[0] = oxp_Product(oxp_dark, oxp_dark, oxp_dark);
  oxp_gl_FrontLightProduct[1] = oxp_Product(oxp_dark,
    oxp_sunlight * oxp_gl_FrontMaterial.diffuse, oxp_sunlight * oxp_gl_FrontMaterial.specular);
  oxp_gl_FrontLightModelProduct.sceneColor =
    oxp_gl_FrontMaterial.emission + oxp_gl_FrontMaterial.ambient * oxp_gl_LightModel.ambient;
}
