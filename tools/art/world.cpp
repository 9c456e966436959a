#include "tools/art/world.h"

#include "core/assets/mesh/shapes.h"

#include <embree3/rtcore.h>
#include <glm/ext/matrix_transform.hpp>
#include <glm/gtc/constants.hpp>

namespace shaderpot::art {

namespace {

RTCRay makeRay(vec3 origin, vec3 direction, float distance)
{
    return {origin.x, origin.y, origin.z, 0, direction.x, direction.y, direction.z, 0, distance, ~0U, 0, 0};
}

Mesh makeLathe(const std::vector<vec2>& profile, int sides)
{
    Mesh mesh;
    for (size_t i = 1; i < profile.size(); ++i) {
        const vec2 step = profile[i] - profile[i - 1];
        addSurface(mesh, sides, 1, [&](float u, float v) {
            const float angle = glm::two_pi<float>() * (u + 0.5f / sides);
            const vec3 outward(std::sin(angle), 0, -std::cos(angle));
            const vec2 point = profile[i - 1] + v * step;
            return SurfacePoint{outward * point.x + vec3(0, point.y, 0),
                                {-outward.z, 0, outward.x},
                                outward * step.x + vec3(0, step.y, 0),
                                {u, v}};
        });
    }
    if (sides <= 8) {
        for (Vertex& vertex : mesh.vertices)
            vertex.normal = vec3(0);
    }
    return mesh;
}

} // namespace

World::World() : device_(rtcNewDevice(nullptr)), scene_(rtcNewScene(device_)) {}

World::~World()
{
    rtcReleaseScene(scene_);
    rtcReleaseDevice(device_);
}

void World::setFrame(vec3 origin, float yawDegrees)
{
    frame_ = glm::rotate(glm::translate(glm::mat4(1), origin), glm::radians(yawDegrees), {0, 1, 0});
}

void World::add(const Mesh& mesh, const glm::mat4& transform, const Paint& paint)
{
    const glm::mat4 toWorld = frame_ * transform;
    const glm::mat3 turnNormal = glm::transpose(glm::inverse(glm::mat3(toWorld)));
    for (const uint32_t index : mesh.indices)
        indices_.push_back(uint32_t(positions_.size()) + index);
    for (const Vertex& vertex : mesh.vertices) {
        positions_.emplace_back(toWorld * glm::vec4(vertex.position, 1));
        normals_.push_back(turnNormal * vertex.normal);
    }
    partOfTriangle_.resize(indices_.size() / 3, uint32_t(parts_.size()));
    parts_.push_back({paint, glm::inverse(frame_)});
}

void World::box(vec3 low, vec3 high, const Paint& paint)
{
    static const Mesh cube = makeCube();
    add(cube, glm::scale(glm::translate(glm::mat4(1), (low + high) / 2.f), high - low), paint);
}

void World::ball(vec3 center, vec3 radii, const Paint& paint)
{
    static const Mesh sphere = makeSphere();
    add(sphere, glm::scale(glm::translate(glm::mat4(1), center), 2.f * radii), paint);
}

void World::rod(vec3 from, vec3 to, float radius, const Paint& paint)
{
    static const Mesh cylinder = makeLathe({{0, 0}, {1, 0}, {1, 1}, {0, 1}}, 12);
    const vec3 axis = glm::normalize(to - from);
    const vec3 side =
        glm::normalize(glm::cross(axis, std::abs(axis.y) > 0.9f ? vec3(1, 0, 0) : vec3(0, 1, 0)));
    add(cylinder, glm::mat4(glm::mat4x3(side * radius, to - from, glm::cross(side, axis) * radius, from)),
        paint);
}

void World::polygon(const std::vector<vec3>& corners, const Paint& paint)
{
    Mesh mesh;
    for (const vec3& corner : corners)
        mesh.vertices.push_back({corner});
    for (uint32_t i = 2; i < corners.size(); ++i)
        mesh.indices.insert(mesh.indices.end(), {0, i - 1, i});
    add(mesh, glm::mat4(1), paint);
}

void World::lathe(vec3 base, const std::vector<vec2>& profile, int sides, const Paint& paint)
{
    add(makeLathe(profile, sides), glm::translate(glm::mat4(1), base), paint);
}

void World::commit()
{
    // Embree reads 16 bytes at a time.
    positions_.reserve(positions_.size() + 1);
    indices_.reserve(indices_.size() + 1);
    RTCGeometry triangles = rtcNewGeometry(device_, RTC_GEOMETRY_TYPE_TRIANGLE);
    rtcSetSharedGeometryBuffer(triangles, RTC_BUFFER_TYPE_VERTEX, 0, RTC_FORMAT_FLOAT3, positions_.data(), 0,
                               sizeof(vec3), positions_.size());
    rtcSetSharedGeometryBuffer(triangles, RTC_BUFFER_TYPE_INDEX, 0, RTC_FORMAT_UINT3, indices_.data(), 0,
                               3 * sizeof(uint32_t), indices_.size() / 3);
    rtcCommitGeometry(triangles);
    rtcAttachGeometry(scene_, triangles);
    rtcReleaseGeometry(triangles);
    rtcCommitScene(scene_);
}

std::optional<Hit> World::trace(vec3 origin, vec3 direction) const
{
    RTCIntersectContext context;
    rtcInitIntersectContext(&context);
    RTCRayHit query{makeRay(origin, direction, 1e9f), {}};
    query.hit.geomID = RTC_INVALID_GEOMETRY_ID;
    rtcIntersect1(scene_, &context, &query);
    const RTCHit& hit = query.hit;
    if (hit.geomID == RTC_INVALID_GEOMETRY_ID)
        return std::nullopt;

    const uint32_t* corners = &indices_[3 * hit.primID];
    const vec3 flat(hit.Ng_x, hit.Ng_y, hit.Ng_z);
    const vec3 facing = glm::normalize(glm::dot(flat, direction) < 0 ? flat : -flat);
    const vec3 smooth = (1 - hit.u - hit.v) * normals_[corners[0]] + hit.u * normals_[corners[1]] +
                        hit.v * normals_[corners[2]];
    const vec3 normal =
        smooth == vec3(0) ? facing : glm::normalize(glm::dot(smooth, facing) < 0 ? -smooth : smooth);
    const Part& part = parts_[partOfTriangle_[hit.primID]];
    return Hit{query.ray.tfar, normal,
               part.paint(part.toFrame * glm::vec4(origin + query.ray.tfar * direction, 1))};
}

bool World::isBlocked(vec3 origin, vec3 direction, float distance) const
{
    RTCIntersectContext context;
    rtcInitIntersectContext(&context);
    RTCRay ray = makeRay(origin, direction, distance);
    rtcOccluded1(scene_, &context, &ray);
    return ray.tfar < 0;
}

} // namespace shaderpot::art
