#include "app/cli/sky_output_options.h"

#include "app/cli/parsers.h"

namespace shaderpot::cli {

void declareSkyOutput(Options& options, SkyExport& output, std::optional<int>& size)
{
    options.add("-o,--output", "OUT",
                "A .dds, .ktx or .ktx2 file, or an image; {face} in it becomes px to nz", output.path,
                Options::Count::One);
    options.add("--layout", "L",
                "For an image: faces, cross-h, cross-v, strip-h, strip-v, 3x2, 2x3, equirect or sphere",
                choice(output.layout, layoutNames()));
    options.add("--size", "N", "A face's side in pixels; a panorama is 4 N wide, and a sphere map 2 N",
                wholeNumber(size, maxFaceSide));
    options.addFlag("--prefilter", "Make the mipmaps glossy reflections, in Unity's roughness curve",
                    output.prefilters);
    options.add("--pixels", "8|16|half|float", "The kind of number in each channel; the input's unless given",
                [&output](const QString& text) {
                    constexpr QImage::Format formats[] = {byteFormat, wordFormat, halfFormat, floatFormat};
                    const std::optional<int> index = parseChoice<int>(text, {"8", "16", "half", "float"});
                    output.format = formats[index.value_or(0)];
                    return index ? std::nullopt : std::optional<QString>("8, 16, half or float");
                });
}

} // namespace shaderpot::cli
