#version 450
layout(std140, binding = 1) uniform Fragment { vec4 eye; vec4 values; } f;
layout(location = 0) in vec3 world;
layout(location = 1) in vec3 normal;
layout(location = 0) out vec4 color;

void main()
{
    vec2 p = world.xy * f.values.x;
    float sum = 0, weight = 0.5;
    for (int octave = 0; octave < 8; octave++) {
        sum += weight * abs(sin(p.x + cos(p.y)) * (2 * fract(p.y) - 1));
        p = p * mat2(1.6, 1.2, -1.2, 1.6);
        weight *= 0.5;
    }
    color = vec4(vec3(sum), 1);
}
