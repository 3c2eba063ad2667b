#ifdef OXP_USES_gl_TexCoord
in vec4 oxp_gl_TexCoord[4];
#endif
#ifdef OXP_USES_gl_Color
in vec4 oxp_gl_FrontColor;
#define oxp_gl_Color oxp_gl_FrontColor
#endif
#ifdef OXP_USES_gl_FogFragCoord
in float oxp_gl_FogFragCoord;
#endif

vec4 oxp_gl_FragData[1];
#define oxp_gl_FragColor oxp_gl_FragData[0]
out vec4 oxp_pixel;

// The game takes a shader's result for linear light, and puts it through a film curve and gamma.
// This is Stephen Hill's fit of the ACES curve, for each channel alone.
void oxp_end() {
  vec3 light = clamp(oxp_gl_FragColor.rgb, 0.0, 1e3);
  vec3 film = (light * (light + 0.0245786) - 0.0000905) / (light * (0.983729 * light + 0.432951) + 0.238081);
  oxp_pixel = vec4(pow(clamp(film, 0.0, 1.0), vec3(1.0 / 2.2)), 1);
}
