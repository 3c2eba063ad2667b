layout(location = 0) in vec4 oxp_gl_Vertex;
layout(location = 1) in vec3 oxp_gl_Normal;
layout(location = 2) in vec4 oxp_gl_MultiTexCoord0;
const vec4 oxp_gl_MultiTexCoord1 = vec4(0, 0, 0, 1), oxp_gl_Color = vec4(1);
vec4 oxp_gl_BackColor, oxp_gl_ClipVertex;

#ifdef OXP_USES_gl_TexCoord
out vec4 oxp_gl_TexCoord[4];
#endif
#if defined(OXP_USES_gl_Color) || defined(OXP_USES_gl_FrontColor)
out vec4 oxp_gl_FrontColor;
#endif
#ifdef OXP_USES_gl_FogFragCoord
out float oxp_gl_FogFragCoord;
#endif

vec4 ftransform() { return oxp_gl_ModelViewProjectionMatrix * oxp_gl_Vertex; }

void oxp_end() {}
