#version 450
layout(std140, binding = 1) uniform Fragment { vec4 eye; vec4 values; } f;
layout(location = 0) in vec3 world;
layout(location = 1) in vec3 normal;
layout(location = 0) out vec4 color;

float distanceTo(vec3 p)
{
    float ball = length(fract(p) - 0.5) - f.values.y;
    return min(ball, p.y + 0.8 + 0.1 * sin(3 * p.x) * cos(3 * p.z));
}

void main()
{
    vec3 ray = normalize(world - f.eye.xyz);
    float t = 0;
    for (int n = 0; n < f.values.x; n++) {
        float d = distanceTo(f.eye.xyz + t * ray);
        if (d < 0.001 || t > 20)
            break;
        t += d;
    }
    color = vec4(vec3(exp(-0.2 * t)), 1);
}
