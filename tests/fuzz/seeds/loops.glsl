// Each kind of statement that the loop guard must find its way through.
#version 300 es
#define REPEAT(i, n) for (int i = 0; i < n; i++)
uniform highp float speed = -1.5, size;
const int steps = (8);
struct Hit { float t; };
float march(inout vec3 p);
float march(inout vec3 p) { float t; REPEAT(i, steps) if (p.x > t) t += 1.; else if (t > 2. ^^ true) break; else continue; return t; }
void mainImage(out vec4 color, in vec2 place) {
    vec3 p = vec3(place, iTime);
    do p.x += march(p); while (p.x < speed);
    for (float f = 1.; f > 0.01; f *= .5) while (p.y < size) { switch (int(p.y++)) { case 1: discard; default: break; } }
    color = texture2D(iChannel0, p.xy);
}
