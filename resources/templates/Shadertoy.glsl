// As on Shadertoy: mainImage colours each pixel. Drag in the viewport to move the ball.
// iChannel0 is the scene's sky here, because it is read with a direction.

uniform float ratio = 0.72; // Each uniform gets a control.

void mainImage(out vec4 fragColor, in vec2 fragCoord)
{
    vec2 place = (2.0 * fragCoord - iResolution.xy) / iResolution.y;
    vec2 mouse = iMouse.xy == vec2(0.0) ? vec2(0.0) : (2.0 * iMouse.xy - iResolution.xy) / iResolution.y;

    float turn = 0.1 * iTime;
    mat3 camera = mat3(cos(turn), 0.0, -sin(turn), 0.0, 1.0, 0.0, sin(turn), 0.0, cos(turn));
    vec3 ray = normalize(vec3(place, 1.8));
    vec3 color = texture(iChannel0, camera * ray).rgb;

    vec2 onBall = (place - mouse) / 0.6;
    vec3 normal = vec3(onBall, -sqrt(max(1.0 - dot(onBall, onBall), 0.0)));
    float fresnel = 0.04 + 0.96 * pow(1.0 + normal.z, 5.0);
    vec3 glass = mix(texture(iChannel0, camera * refract(ray, normal, ratio)).rgb,
                     texture(iChannel0, camera * reflect(ray, normal)).rgb, fresnel);

    float edge = fwidth(length(onBall));
    fragColor = vec4(mix(glass, color, smoothstep(1.0 - edge, 1.0, length(onBall))), 1.0);
}
