#include "core/gpu/device_table.h"

#include "core/gpu/rhi.h"

namespace shaderpot {

DeviceTraits traitsOf(const QRhi& rhi)
{
    const QRhiDriverInfo driver = rhi.driverInfo();
    return {.hasZeroToOneDepth = rhi.isClipDepthZeroToOne(),
            .readsBackFloats = rhi.isFeatureSupported(QRhi::ReadBackAnyTextureFormat),
            .hasMultisampling = rhi.supportedSampleCounts().contains(antialiasingSamples),
            .maxTextureSide = rhi.resourceLimit(QRhi::TextureSizeMax),
            .showsFirstRowOnTop = !rhi.isYUpInNDC(),
            .reversesWinding = !rhi.isYUpInFramebuffer(),
            // Qt does not know the type of an OpenGL device.
            .isSoftware =
                driver.deviceType == QRhiDriverInfo::CpuDevice || driver.deviceName.contains("llvmpipe"),
            .takesSpirv = rhi.backend() == QRhi::Vulkan};
}

} // namespace shaderpot
