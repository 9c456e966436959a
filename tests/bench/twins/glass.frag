#version 450
layout(std140, binding = 1) uniform Fragment { vec4 eye; vec4 values; } f;
layout(location = 0) in vec3 world;
layout(location = 1) in vec3 normal;
layout(location = 0) out vec4 color;
layout(binding = 3) uniform samplerCube sky;

void main()
{
    vec3 N = normalize(normal);
    vec3 V = normalize(f.eye.xyz - world);
    vec3 through = texture(sky, refract(-V, N, f.values.x)).rgb;
    vec3 mirrored = texture(sky, reflect(-V, N)).rgb;
    color = vec4(mix(through, mirrored, pow(1 - clamp(dot(N, V), 0, 1), f.values.y)), 1);
}
