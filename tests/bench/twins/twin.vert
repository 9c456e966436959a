#version 450
layout(std140, binding = 0) uniform Vertex { mat4 objectToWorld; mat4 worldToClip; vec4 depth; } u;
layout(location = 0) in vec3 position;
layout(location = 1) in vec3 objectNormal;
layout(location = 0) out vec3 world;
layout(location = 1) out vec3 normal;

void main()
{
    vec4 place = vec4(position, 1) * u.objectToWorld;
    world = place.xyz;
    normal = normalize(objectNormal * mat3(u.objectToWorld));
    gl_Position = place * u.worldToClip;
    gl_Position.z = dot(gl_Position.zw, u.depth.xy);
}
