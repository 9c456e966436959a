#include "tests/support/ray_tracing.h"

namespace shaderpot::test {

vec3 formulaSky(vec3 direction)
{
    const vec3 d = glm::normalize(direction);
    return 0.5f + 0.33f * d + 0.15f * glm::sin(3.f * vec3(d.y, d.z, d.x) + vec3(0.3f, 1, 2));
}

glm::mat3 Eye::axes() const
{
    const vec3 forward = -glm::normalize(position);
    const vec3 right = glm::normalize(vec3(forward.z, 0, -forward.x));
    return {right, glm::cross(forward, right), forward};
}

vec3 Eye::rayThrough(int x, int y, QSize size) const
{
    const float perPixel = 2 * std::tan(glm::radians(fov) / 2) / float(size.height());
    return glm::normalize(axes() * vec3((x + 0.5f - size.width() / 2.f) * perPixel,
                                        (size.height() / 2.f - y - 0.5f) * perPixel, 1));
}

std::optional<float> hitSphere(vec3 origin, vec3 direction, vec3 center, float radius)
{
    const float middle = glm::dot(center - origin, direction);
    const float miss = glm::length(origin + middle * direction - center);
    if (miss > radius || middle < 0)
        return std::nullopt;
    return middle - std::sqrt(radius * radius - miss * miss);
}

vec3 colorAt(const QImage& image, int x, int y)
{
    const QRgb color = image.pixel(x, y);
    return vec3(qRed(color), qGreen(color), qBlue(color)) / 255.f;
}

Comparison compare(const QImage& image, const Eye& eye,
                   const std::function<std::optional<vec3>(vec3)>& answer)
{
    Comparison result;
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            const std::optional<vec3> expected = answer(eye.rayThrough(x, y, image.size()));
            if (!expected)
                continue;
            const vec3 error = 255.f * glm::abs(glm::clamp(*expected, 0.f, 1.f) - colorAt(image, x, y));
            ++result.pixels;
            result.meanError += (error.r + error.g + error.b) / 3;
            result.wrongShare += std::max({error.r, error.g, error.b}) > 12;
        }
    }
    if (result.pixels < 100)
        return {result.pixels, INFINITY, INFINITY};
    return {result.pixels, result.meanError / result.pixels, result.wrongShare / result.pixels};
}

double difference(const QImage& a, const QImage& b)
{
    if (a.size() != b.size() || a.isNull())
        return INFINITY;
    double sum = 0;
    for (int y = 0; y < a.height(); ++y) {
        for (int x = 0; x < a.width(); ++x)
            sum += glm::dot(glm::abs(colorAt(a, x, y) - colorAt(b, x, y)), vec3(255.f / 3));
    }
    return sum / (a.width() * a.height());
}

} // namespace shaderpot::test
